section: 9.5
rule: A variable given as an argument overrides every ordinary assignment to it in the makefile.
cases:
  - name: recursive-and-simple
    cites: [9.5/1, 9.5/2]
    makefile: |
      a = file
      b := file
      all: ; @echo $(a) $(b)
    args: [a=x, b=y]
    expect:
      stdout: |
        x y
  - name: append-and-conditional
    cites: [9.5/1, 9.5/2, 6.6/3, 6.2.4/2]
    makefile: |
      a += file
      b ?= file
      all: ; @echo $(a) $(b)
    args: [a=x, b=y]
    expect:
      stdout: |
        x y
  - name: define
    cites: [9.5/1, 9.5/2, 6.8/4]
    makefile: |
      define a +=
      file
      endef
      define b :=
      file
      endef
      all: ; @echo $(a) $(b)
    args: [a=x, b=y]
    expect:
      stdout: |
        x y
  - name: target-specific
    section: 6.11
    cites: [9.5/2, 6.11/13]
    makefile: |
      all: a := file
      all: part
      part: ; @echo $(a)
    args: [a=x]
    expect:
      stdout: |
        x
  - name: empty-value
    cites: [9.5/1, 9.5/2]
    makefile: |
      a = file
      all: ; @echo '[$(a)]'
    args: [a=]
    expect:
      stdout: |
        []
  - name: environment
    cites: [6.10/3, 6.10/10, 9.8/33, 9.5/1]
    section: 6.10
    makefile: |
      all: ; @echo $(a) $$a
    env: {a: env}
    args: [-e, a=x]
    expect:
      stdout: |
        x x
