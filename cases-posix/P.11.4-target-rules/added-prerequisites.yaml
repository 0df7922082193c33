section: P.11.4
rule: Rules without commands add to a target's prerequisites.
cases:
  - name: before-and-after-the-commands
    makefile: |
      .POSIX:
      all: a
      all: b
      	@cat a b c
      all: c
      a b c:
      	@echo made >$@
    expect:
      stdout: |
        made
        made
        made
    writes: [a, b, c]
  - name: added-one-makes-it-stale
    makefile: |
      .POSIX:
      out: old
      	@echo remade
      out: new
    files:
      old: {age: 30}
      out: {age: 20}
      new: {age: 10}
    expect:
      stdout: |
        remade
  - name: only-for-the-targets-named
    makefile: |
      .POSIX:
      a b part:
      	@echo $@
      a: part
    steps:
      - args: [b]
        expect:
          stdout: |
            b
      - args: [a]
        expect:
          stdout: |
            part
            a
