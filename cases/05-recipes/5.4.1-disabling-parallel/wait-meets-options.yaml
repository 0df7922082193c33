section: 5.4.1
rule: >-
  `.WAIT` is no file, so no option finds it out of date, and it orders what the options cause to run.
cases:
  - name: always-make
    cites: [5.4.1/15, 5.4.1/22, 9.8/4, 10.5.3/12, 10.5.3/20, 9.8/3, 4.3/2]
    rule: Under `-B`, `.WAIT` orders the prerequisites and stays out of `$?`.
    since: 4.4.1
    makefile: |
      out: a .WAIT b ; @echo 'out [$?]'
      a: ; @sh linger; echo $@; touch $@
      b: ; @echo $@; touch $@
    files:
      a: {age: 20}
      b: {age: 20}
      out: {age: 10}
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-B, -j2]
    expect:
      stdout: |
        a
        b
        out [a b]
    writes: [a, b]

  - name: question-and-dry-run
    cites: [5.4.1/22, 5.4.1/23, 9.3/5, 9.3/22, 10.5.3/12, 10.5.3/26, 9.8/76, 4.3/4, 5.2/7, 4.2/15, 4.3/2]
    rule: '`.WAIT` does not make its target out of date for `-q`, and `-n` prints nothing for it.'
    since: 4.4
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
    cites: [5.4.1/15, 9.8/62, 10.5.3/12, 9.8/63, 4.3/2]
    rule: The right side of `.WAIT` is made when `-o` leaves nothing to do on the left.
    since: 4.4
    makefile: |
      out: a .WAIT b ; @echo out
      a b: ; @echo $@
    args: [-j2, -o, a]
    expect:
      stdout: |
        b
        out

  - name: in-a-notparallel-target
    cites: [4.9/55, 5.4.1/15, 5.4.1/22, 10.5.3/12, 10.5.3/26, 4.3/2]
    rule: A `.WAIT` in the list of a `.NOTPARALLEL` target changes nothing.
    since: 4.4.1
    makefile: |
      .NOTPARALLEL: out
      out: a .WAIT b c ; @echo $^
      a: ; @sh linger; echo $@
      b c: ; @echo $@
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j3]
    expect:
      stdout: |
        a
        b
        c
        a b c

  - name: notparallel-keeps-going
    cites: [5.4.1/8, 5.5/18, 9.5/1, 9/8, 4.3/2]
    rule: Under `-k`, a failed prerequisite of a `.NOTPARALLEL` target does not hold back the next one.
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
    cites: [4.9/54, 4.9/55, 5.4.1/15, 5.4.1/22, 10.5.3/31, 10.5.3/33, 4.12.1/6, 4.3/7, 4.3/2]
    rule: '`.NOTPARALLEL` orders normal and order-only prerequisites, and adds nothing to `$+` or `$|`.'
    makefile: |
      .NOTPARALLEL: x.out
      x.out: %.out: %.a %.b | dir ; @echo '[$+] [$|]'
      x.a: ; @sh linger; echo $@
      x.b dir: ; @echo $@
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j3]
    expect:
      stdout: |
        x.a
        x.b
        dir
        [x.a x.b] [dir]

  - name: notparallel-target-with-secondary-files
    cites: [4.9/54, 4.9/55, 5.4.1/15, 8.7/10, 10.5.3/12, 8.7/6, 5.1.2/2, 4.9/18, 10.4/14, 4.3/2]
    rule: '`.NOTPARALLEL` also orders prerequisites that are secondary files.'
    makefile: |
      .SECONDARY: x.a x.b
      .NOTPARALLEL: all
      all: x.a x.b
      x.a: ; @sh linger; echo text >$@
      x.b: ; @echo '[$(file <x.a)]'
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j2]
    expect:
      stdout: |
        [text]
    writes: [x.a]

  - name: between-phony-targets
    cites: [5.4.1/15, 4.9/3, 8.7/10, 10.5.3/12, 8.7/6, 5.1.2/2, 4.3/2]
    rule: '`.WAIT` orders phony prerequisites, also where files of their names exist.'
    since: 4.4.1
    makefile: |
      .PHONY: x.a x.b
      all: x.a .WAIT x.b
      x.a: ; @sh linger; echo text >$@
      x.b: ; @echo '[$(file <x.a)]'
    files:
      x.a: {age: 10}
      x.b: {age: 10}
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j2]
    expect:
      stdout: |
        [text]
    writes: [x.a]

  - name: in-a-pattern-with-two-targets
    cites: [5.4.1/15, 10.5.1/9, 10.5.1/18, 8.7/10, 10.5.3/12, 8.7/6, 5.1.2/2, 9.2/8, 4.3/2, 10.5.1/10]
    rule: '`.WAIT` orders the prerequisites of a pattern rule with two targets.'
    since: 4.4.1
    makefile: |
      %.c %.d: %.a .WAIT %.b ; @:
      x.a: ; @sh linger; echo text >$@
      x.b: ; @echo '[$(file <x.a)]'
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j2, x.d]
    expect:
      stdout: |
        [text]
    writes: [x.a]
