section: 6
rule: References are expanded as the makefile is read, except in recipes and in the values of `=` and `define`.
cases:
  - name: target-name-is-fixed-when-read
    cites: [6/2, 6/4, 6/5, 10.5.3/12]
    makefile: |
      name = early
      $(name):
      	@echo '$@ $(name)'
      name = late
    expect:
      stdout: |
        early late
  - name: prerequisite-is-fixed-when-read
    cites: [6/4, 6/5, 10.5.3/12, 9.2/2]
    makefile: |
      dep = one
      all: $(dep)
      dep = two
      one two:
      	@echo '$@'
    expect:
      stdout: |
        one
  - name: prerequisite-defined-too-late
    cites: [6/4, 6/5, 6.5/12]
    makefile: |
      all: $(dep)
      	@echo 'all'
      dep = one
      one:
      	@echo 'one'
    expect:
      stdout: |
        all
  - name: include-name-is-fixed-when-read
    cites: [6/4, 3.3/8, 3.3/1]
    makefile: |
      part = a.mk
      include $(part)
      part = b.mk
      all:
      	@echo '[$(v)]'
    files:
      a.mk: |
        v = from-a
      b.mk: |
        v = from-b
    expect:
      stdout: |
        [from-a]
