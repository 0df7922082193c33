section: 4.9
rule: With `.POSIX`, the shell stops at the first failing command, and GNU features remain.
cases:
  - name: first-failure-ends-the-line
    cites: [4.9/61, 5.3.2/4, 5.5/17, 5.5/1, 5.3.2/3]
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
    cites: [4.9/59, 10.5.3/34, 10.5.1/8, 7.2/20, 8.3/27, 6.5/6]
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
    cites: [4.9/58, 4.9/60, 3.1.1/10, 3.3/1, 3.1.1/9, 3.1.1/8]
    section: 3.1.1
    since: 4.2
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
