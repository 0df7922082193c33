section: 4.9
rule: "`.NOTPARALLEL` runs all targets serially, or with prerequisites only the prerequisites of those."
cases:
  - name: whole-run
    basis: observed
    makefile: |
      all: a b
      a: a1 ; @touch a
      a1: ; @:
      b: ; @test -f a && echo after-a
      .NOTPARALLEL:
    args: [-j4]
    expect:
      stdout: |
        after-a
    writes: [a]

  - name: sub-make-stays-parallel
    cites: [4.9/53]
    makefile: |
      .NOTPARALLEL:
      all: ; @$(MAKE) -f sub.mk
    files:
      sub.mk: |
        all: a b
        a: ; @echo met > pipe
        b: ; @cat pipe
      pipe: {fifo: true}
    args: [-s, -j4]
    expect:
      stdout: |
        met

  - name: listed-target-only
    cites: [4.9/54, 4.9/55, 5.4.1/15]
    since: 4.4
    makefile: |
      .NOTPARALLEL: serial
      all: serial reader
      serial: a b
      a: ; @echo met > pipe; touch a
      b: ; @test -f a && touch b
      reader: ; @cat pipe
    files:
      pipe: {fifo: true}
    args: [-j4]
    expect:
      stdout: |
        met
      files:
        b: ""
    writes: [a]
