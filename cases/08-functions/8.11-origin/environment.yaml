section: 8.11
rule: >-
  `origin` says `environment` for a variable that make inherited.
cases:
  - name: inherited
    cites: [8.11/11, 6.10/2, 10.3/2]
    makefile: |
      all:
      	@echo '[$(origin V) $(origin EMPTY) $(origin CC)]'
    env: {V: x, EMPTY: "", CC: other}
    expect:
      stdout: |
        [environment environment environment]

  - name: replaced-or-appended-in-the-makefile
    cites: [8.11/11, 8.11/13, 6.10/3, 6.6/3, 6.2.4/2]
    makefile: |
      A = y
      B += y
      C ?= y
      all:
      	@echo '[$(origin A) $(origin B) $(origin C)]'
    env: {A: x, B: x, C: x}
    expect:
      stdout: |
        [file file environment]

  - name: exported-by-the-parent
    cites: [8.11/11, 5.7.2/4, 5.7.2/16, 5.7.2/19, 3.2/10, 5.7.1/2]
    makefile: |
      export V = x
      all: ; @$(MAKE) -s -f child.mk
    files:
      child.mk: |
        child: ; @echo $(origin V)
    expect:
      stdout: |
        environment
