section: 9.8
rule: >-
  Two options that bear on the same decision both take effect.
basis: observed
cases:
  - name: always-make-spares-a-what-if-file
    makefile: |
      out: mid ; @echo out
      mid: ; @echo mid
    files:
      mid: {age: 20}
      out: {age: 10}
    args: [-B, -W, mid]
    expect:
      stdout: |
        mid
        out

  - name: include-directory-is-sought-after-the-move
    files:
      sub/Makefile: |
        include v.mk
        all: ; @echo '[$(v)]'
      inc/v.mk: |
        v = outer
      sub/inc/v.mk: |
        v = inner
    args: [-s, -I, inc, -C, sub]
    expect:
      stdout: |
        [inner]

  - name: directory-is-announced-once
    files:
      sub/Makefile: |
        all: ; @echo body
    args: [-w, -C, sub]
    expect:
      stdout: |
        make: Entering directory '{{dir}}/sub'
        body
        make: Leaving directory '{{dir}}/sub'

  - name: dry-run-explains-each-dependent
    since: 4.4.1
    makefile: |
      out: mid ; @echo out
      mid: in ; @echo mid
    files:
      mid: {age: 30}
      out: {age: 20}
      in: {age: 10}
    args: [-n, --debug=why]
    expect:
      stdout: |
        Makefile:2: update target 'mid' due to: in
        echo mid
        Makefile:1: update target 'out' due to: mid
        echo out

  - name: dry-run-of-an-old-file
    basis: manual
    makefile: |
      out: mid ; @echo out
      mid: in ; @echo mid
    files:
      mid: {age: 30}
      out: {age: 20}
      in: {age: 10}
    steps:
      - args: [-n, -o, mid]
        expect:
          stdout: |
            make: 'out' is up to date.
      - args: [-n]
        expect:
          stdout: |
            echo mid
            echo out

  - name: dry-run-ignores-a-forced-failure
    basis: manual
    makefile: |
      all:
      	+exit 1
      	@echo after
    args: [-n, -i]
    expect:
      stdout: |
        exit 1
        echo after
      stderr: |
        make: [Makefile:2: all] Error 1 (ignored)

  - name: question-ignores-a-forced-failure
    makefile: |
      all: ; +@exit 3
    args: [-q, -i]
    expect:
      stderr: |
        make: [Makefile:1: all] Error 3 (ignored)

  - name: ignore-errors-leaves-the-answer
    section: 9.3
    basis: manual
    makefile: |
      out: in ; @echo remade
    files:
      out: {age: 20}
      in: {age: 10}
    steps:
      - args: [-q, -i]
        expect: {status: 1, exact: [status]}
      - args: [-i]
        expect:
          stdout: |
            remade

  - name: touch-ignores-a-forced-failure
    makefile: |
      out:
      	+@exit 1
      	+@echo after
    args: [-t, -i]
    expect:
      stdout: |
        after
      stderr: |
        make: [Makefile:2: out] Error 1 (ignored)

  - name: ignored-failure-in-parallel
    basis: manual
    makefile: |
      all: a b ; @echo all
      a: ; @exit 1
      b: a ; @echo b
    args: [-i, -j2]
    expect:
      stdout: |
        b
        all
      stderr: |
        make: [Makefile:2: a] Error 1 (ignored)

  - name: touch-in-parallel
    section: 9.3
    basis: manual
    makefile: |
      out: mid ; @echo out
      mid: in ; @echo mid
    files:
      mid: {age: 30}
      out: {age: 20}
      in: {age: 10}
    steps:
      - args: [-t, -j2]
        expect:
          stdout: |
            touch mid
            touch out
        writes: [mid, out]
      - args: [-j2]
        expect:
          stdout: |
            make: 'out' is up to date.

  - name: question-in-parallel
    section: 9.3
    basis: manual
    makefile: |
      all: a b
      a b: in ; @echo $@
    files:
      b: {age: 30}
      in: {age: 20}
      a: {age: 10}
    steps:
      - args: [-q, -j2]
        expect: {status: 1, exact: [status]}
      - args: [-q, -j2, a]
        expect: {}

  - name: dry-run-hands-on-the-pipe
    since: 4.4.1
    makefile: |
      all: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo $(filter -j%,$(MAKEFLAGS))
    args: [-n, -j2, --jobserver-style=pipe]
    expect:
      stdout: |
        {{make}} -s -f sub.mk
        echo -j2

  - name: dry-run-under-output-sync
    makefile: |
      all: a
      	@echo one
      	+@echo two
      a: ; @echo a
    args: [-n, -j2, -O]
    expect:
      stdout: |
        echo a
        echo one
        echo two
        two

  - name: keep-going-under-output-sync
    basis: manual
    makefile: |
      all: bad good
      bad: ; @echo bad; exit $(s)
      good: ; @echo good
    steps:
      - args: [-k, -j2, -O, s=1]
        expect:
          stdout: |
            bad
            good
          stderr: |
            make: *** [Makefile:2: bad] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
          any_order: true
      - args: [-k, -j2, -O, s=0]
        expect:
          stdout: |
            bad
            good
          any_order: true

  - name: data-base-without-built-in-variables
    makefile: |
      own := [$(CC)]
      all: ; @:
    args: [-p, -R]
    expect:
      stdout: |
        {{lines}}
        own := []
        {{lines}}

  - name: no-built-in-variables-draws-warnings
    basis: manual
    makefile: |
      all: ; @echo '[$(RM)]'
    args: [-R, --warn-undefined-variables]
    expect:
      stdout: |
        []
      stderr: |
        {{lines}}
        Makefile:1: warning: undefined variable 'RM'
      stderr_has: [RM]

  - name: trace-names-a-what-if-file
    makefile: |
      out: a b ; @echo remade
    files:
      a: {age: 20}
      b: {age: 20}
      out: {age: 10}
    args: [--trace, -W, b]
    expect:
      stdout: |
        Makefile:1: update target 'out' due to: b
        echo remade
        remade

  - name: trace-under-touch
    makefile: |
      out: in ; @echo remade
    files:
      out: {age: 20}
      in: {age: 10}
    args: [--trace, -t]
    expect:
      stdout: |
        touch out
    writes: [out]

  - name: trace-under-question
    makefile: |
      out: in ; @echo remade
    files:
      out: {age: 20}
      in: {age: 10}
    steps:
      - args: [--trace, -q]
        expect:
          stdout: |
            Makefile:1: update target 'out' due to: in
          status: 1
      - args: [--trace, -q, in]
        expect: {}

  - name: touch-runs-forced-lines-in-one-shell
    makefile: |
      .ONESHELL:
      out:
      	+@v=kept
      	echo $$v
    args: [-t]
    expect:
      stdout: |
        kept

  - name: question-runs-forced-lines-in-one-shell
    makefile: |
      .ONESHELL:
      out:
      	+@v=kept
      	echo $$v
    args: [-q]
    expect:
      stdout: |
        kept

  - name: forced-line-gets-the-chosen-shell
    section: 9.3
    basis: manual
    makefile: |
      SHELL = ./shell
      all:
      	+one
      	@two
    files:
      shell:
        text: |
          #!/bin/sh
          echo "shell got $2"
        mode: "755"
    args: [-n]
    expect:
      stdout: |
        one
        shell got one
        two

  - name: question-deletes-no-target
    section: 9.3
    basis: manual
    makefile: |
      .DELETE_ON_ERROR:
      out: in ; @echo remade
    files:
      out:
        text: |
          old
        age: 20
      in: {age: 10}
    steps:
      - args: [-q]
        expect:
          status: 1
          files:
            out: |
              old
          exact: [status]
      - expect:
          stdout: |
            remade

  - name: dry-run-deletes-what-a-forced-line-spoils
    makefile: |
      .DELETE_ON_ERROR:
      out: ; +@touch $@; exit $(s)
    steps:
      - args: [-n, s=1]
        expect:
          stdout: |
            touch out; exit 1
          stderr: |
            make: *** [Makefile:2: out] Error 1
            make: *** Deleting file 'out'
          status: 2
          absent: [out]
      - args: [-n, s=0]
        expect:
          stdout: |
            touch out; exit 0
          files: {out: ""}
