section: 4.9
rule: "`.NOTPARALLEL` runs all targets serially, or with prerequisites only the prerequisites of those."
cases:
  - name: whole-run
    cites: [4.9/52, 5.4.1/5, 10.5.3/12, 4.3/2, 4.10/4]
    makefile: |
      all: a b c
      a b c:
      	@mkdir lock
      	@for n in 1 2 3 4 5 6 7 8; do cat /dev/null; done
      	@rmdir lock; echo $@
      .NOTPARALLEL:
    args: [-j4]
    expect:
      stdout: |
        a
        b
        c
      any_order: true

  - name: sub-make-stays-parallel
    cites: [4.9/53, 3.2/10, 4.3/2, 5.7.1/2, 5.4/3, 5.7.3/14]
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
    cites: [4.9/54, 4.9/55, 5.4.1/15, 4.3/2, 5.4/3, 5.4/6, 5.4.1/9]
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
