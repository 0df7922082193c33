section: 9.8
rule: >-
  Two options that bear on the same decision both take effect.
cases:
  - name: always-make-spares-a-what-if-file
    rule: '`-B` remakes a file even if `-W` names it.'
    basis: quirk
    note: The manual has `-B` run this recipe and `-W` skip it, and nobody relies on which wins.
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
    basis: quirk
    note: No real command line puts a relative `-I` between two `-C` options.
    rule: A relative directory of `-I` starts from the last directory of `-C`, even if it stands between two.
    files:
      a/b/Makefile: |
        include v.mk
        all: ; @echo '[$(v)]'
      a/inc/v.mk: |
        v = outer
      a/b/inc/v.mk: |
        v = inner
    args: [-s, -C, a, -I, inc, -C, b]
    expect:
      stdout: |
        [inner]

  - name: directory-is-announced-once
    rule: '`-w` with `-C` reports the new directory.'
    cites: [9.8/6, 9.8/110]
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
    rule: Under `-n`, `--debug=why` gives a reason for each recipe that is printed.
    basis: quirk
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
    since: 4.4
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
    cites: [9.8/61, 9.8/62, 4.2/15, 5.2/7, 4.3/2, 4.3/4]
    rule: '`-n` prints no recipe for a file that `-o` names, nor on its account.'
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
    cites: [9.3/17, 9.3/26, 9.8/39, 5.5/14, 5.2/7]
    rule: Under `-n`, `-i` ignores the failure of a `+` line.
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
    rule: Under `-q`, `-i` ignores the failure of a `+` line.
    basis: quirk
    note: No makefile relies on `-q -i` calling a missing target up to date because its only line has a `+`.
    makefile: |
      all: ; +@exit 3
    args: [-q, -i]
    expect:
      stderr: |
        make: [Makefile:1: all] Error 3 (ignored)

  - name: ignore-errors-leaves-the-answer
    cites: [9/9, 9.8/39, 9.3/22, 4.2/15]
    rule: '`-i` does not change the status 1 of `-q`.'
    section: 9.3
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
    rule: Under `-t`, `-i` ignores the failure of a `+` line.
    basis: quirk
    note: No real build combines `-t` and `-i` with a recipe of failing `+` lines.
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
    cites: [9.8/39, 5.5/14, 4.3/2, 5.4/3]
    rule: Under `-j`, what depends on an ignored failure is still made.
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
    cites: [9.3/9, 9.3/18, 9.3/19, 5.4/3, 4.2/15, 4.3/2, 4.3/4]
    rule: Under `-j`, `-t` touches a prerequisite before its dependent.
    section: 9.3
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
    cites: [9.3/22, 9/9, 5.4/3, 9.2/8, 4.2/15]
    since: 4.1
    rule: '`-j` does not change the answer of `-q`.'
    section: 9.3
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
    basis: quirk
    note: Under `-n` no jobs run, so nothing relies on the sub-make joining the jobserver.
    rule: Under `-n`, a sub-make still joins a jobserver that uses a plain pipe.
    since: 4.4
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
    since: 4.0
    rule: Under `-n -O`, printed lines and the output of `+` lines keep their order.
    basis: observed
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
    cites: [9.8/56, 9.8/64, 5.4/3, 9.5/1, 5.5/3, 9/7, 9/8]
    since: 4.0
    rule: Under `-k -O`, the output of a failed recipe is printed and the other targets are made.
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
    rule: '`-p` with `-R` shows a value that was computed without the built-in variables.'
    basis: observed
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
    rule: Under `-R`, a reference to a built-in variable draws the warning for an undefined one.
    cites: [9.8/82, 9.8/119]
    makefile: |
      all: ; @echo '[$(RM)]'
    env: {GNUMAKEFLAGS: ""}
    args: [-R, --warn-undefined-variables]
    expect:
      stdout: |
        []
      stderr: |
        Makefile:1: warning: undefined variable 'RM'
      stderr_has: [RM]

  - name: trace-names-a-what-if-file
    since: 4.0
    rule: '`--trace` gives a file that `-W` names as the reason.'
    basis: quirk
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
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
    since: 4.0
    rule: Under `-t`, `--trace` adds nothing.
    basis: quirk
    note: Nothing relies on `--trace` giving no reason for a target that is only touched.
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
    since: 4.0
    rule: Under `-q`, `--trace` says why the target is out of date.
    basis: quirk
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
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
    since: 3.82
    basis: quirk
    note: No real build combines `-t` with a `.ONESHELL` recipe that starts with `+`.
    rule: Under `-t` and `.ONESHELL`, a `+` on the first line runs the whole recipe.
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
    since: 3.82
    rule: Under `-q` and `.ONESHELL`, a `+` on the first line runs the whole recipe.
    basis: quirk
    note: No makefile relies on `-q` calling a missing target up to date because its one script starts with `+`.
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
    cites: [9.3/17, 9.3/26, 5.3.2/1, 5.3.2/4, 5.3.2/3, 5.2/7, 9.3/28]
    rule: Under `-n`, a `+` line runs in the makefile's `SHELL`.
    section: 9.3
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
    cites: [9.8/76, 4.9/27, 4.2/15]
    rule: The status 1 of `-q` is no failure for `.DELETE_ON_ERROR`.
    section: 9.3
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
    cites: [9.3/17, 9.3/26, 4.9/27, 10.5.3/12, 9.5/1, 9.6/1, 5.5/3, 9/8]
    rule: Under `-n`, `.DELETE_ON_ERROR` deletes the target of a `+` line that fails.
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
