section: 4.9
rule: With `.POSIX`, the shell stops at the first failing command, and GNU features remain.
cases:
  - name: first-failure-ends-the-line
    cites: [4.9/61, 5.3.2/4]
    since: 3.82
    makefile: |
      all: ; @echo one; false; echo two
    steps:
      - expect:
          stdout: |
            one
            two
      - makefile: |
          .POSIX:
          all: ; @echo one; false; echo two
        expect:
          stdout: |
            one
          stderr: |
            make: *** [Makefile:2: all] Error 1
          status: 2

  - name: extensions-still-work
    cites: [4.9/59]
    makefile: |
      .POSIX:
      names := $(addsuffix .t,a b)
      ifdef names
      all: $(names)
      endif
      %.t: ; @echo $*
    expect:
      stdout: |
        a
        b
      any_order: true

  - name: changes-parsing-from-the-next-line
    cites: [4.9/58, 4.9/60, 3.1.1/10]
    section: 3.1.1
    since: 4.4
    makefile: |
      .POSIX:
      include part.mk
      all: ; @echo '[$(v)]'
    files:
      part.mk: |
        v = a  \
            b
    expect:
      stdout: |
        [a   b]
