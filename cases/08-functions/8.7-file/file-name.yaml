section: 8.7
rule: Whitespace may stand between the operator of `file` and the name.
since: 4.0
cases:
  - name: after-the-operator
    makefile: |
      all:
      	@echo '[$(file > 	out,a)$(file >>  out,b)]'
    expect:
      stdout: |
        []
      files:
        out: |
          a
          b

  - name: name-ends-at-a-space
    since: 4.4.1
    basis: observed
    makefile: |
      all:
      	@echo '[$(file >two words,a)]'
    expect:
      stdout: |
        []
      files:
        two: |
          a
      absent: ["two words"]

  - name: blank-after-the-name
    since: 4.4.1
    basis: observed
    makefile: |
      all:
      	@echo '[$(file >out ,a)]'
    expect:
      stdout: |
        []
      files:
        out: |
          a
      absent: ["out "]

  - name: no-globbing
    basis: observed
    makefile: |
      all:
      	@echo '[$(file >*.x,new)]'
    files: {a.x: old}
    expect:
      stdout: |
        []
      files:
        a.x: old
        "*.x": |
          new
