section: 5.4.1
rule: >-
  `.WAIT` is no file, so no option finds it out of date, and it orders what the options cause to run.
cases:
  - name: always-make
    since: 4.4.1
    makefile: |
      out: a .WAIT b ; @echo 'out [$?]'
      a b: ; @echo $@; touch $@
    files:
      a: {age: 20}
      b: {age: 20}
      out: {age: 10}
    args: [-B, -j2]
    expect:
      stdout: |
        a
        b
        out [a b]
    writes: [a, b]

  - name: question-and-dry-run
    since: 4.4.1
    makefile: |
      out: a .WAIT b ; @echo 'out [$^]'
      a b: ; @echo $@
    files:
      a: {age: 20}
      b: {age: 20}
      out: {age: 10}
    steps:
      - args: [-q, -j2]
        expect: {}
      - remove: [b]
        args: [-n, -j2]
        expect:
          stdout: |
            echo b
            echo 'out [a b]'

  - name: nothing-to-wait-for
    since: 4.4.1
    makefile: |
      out: a .WAIT b ; @echo out
      a b: ; @echo $@
    args: [-j2, -o, a]
    expect:
      stdout: |
        b
        out

  - name: in-a-notparallel-target
    since: 4.4.1
    makefile: |
      .NOTPARALLEL: out
      out: a .WAIT b c ; @echo $^
      a b c: ; @echo $@
    args: [-j3]
    expect:
      stdout: |
        a
        b
        c
        a b c

  - name: notparallel-keeps-going
    basis: observed
    section: 9.6
    makefile: |
      .NOTPARALLEL: all
      all: bad good
      bad: ; @exit $(s)
      good: ; @echo good
    steps:
      - args: [-k, -j2, s=1]
        expect:
          stdout: |
            good
          stderr: |
            make: *** [Makefile:3: bad] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
      - args: [-k, -j2, s=0]
        expect:
          stdout: |
            good

  - name: notparallel-leaves-the-lists-alone
    basis: observed
    makefile: |
      .NOTPARALLEL: x.out
      x.out: %.out: %.a %.b | dir ; @echo '[$+] [$|]'
      x.a x.b dir: ; @echo $@
    args: [-j3]
    expect:
      stdout: |
        x.a
        x.b
        dir
        [x.a x.b] [dir]

  - name: notparallel-target-with-secondary-files
    basis: observed
    makefile: |
      .SECONDARY: x.a x.b
      .NOTPARALLEL: all
      all: x.a x.b
      x.a: ; @echo text >$@
      x.b: ; @echo '[$(file <x.a)]'
    args: [-j2]
    expect:
      stdout: |
        [text]
    writes: [x.a]

  - name: between-phony-targets
    since: 4.4.1
    makefile: |
      .PHONY: x.a x.b
      all: x.a .WAIT x.b
      x.a: ; @echo text >$@
      x.b: ; @echo '[$(file <x.a)]'
    files:
      x.a: {age: 10}
      x.b: {age: 10}
    args: [-j2]
    expect:
      stdout: |
        [text]
    writes: [x.a]

  - name: in-a-pattern-with-two-targets
    since: 4.4.1
    makefile: |
      %.c %.d: %.a .WAIT %.b ; @:
      x.a: ; @echo text >$@
      x.b: ; @echo '[$(file <x.a)]'
    args: [-j2, x.d]
    expect:
      stdout: |
        [text]
    writes: [x.a]
