section: 4.6
rule: The usual uses of phony targets work.
cases:
  - name: loop-goes-on-after-a-failed-sub-make
    cites: [4.6/15, 4.6/17, 9.8/6, 5.7.1/2]
    rule: A shell loop over subdirectories goes on after a sub-make fails, and has the status of the last.
    makefile: |
      all: ; @for d in bad good; do $(MAKE) -s -C $$d 2>/dev/null; done
    files:
      bad/Makefile: |
        all: ; @echo bad; exit 1
      good/Makefile: |
        all: ; @echo good
    expect:
      stdout: |
        bad
        good

  - name: loop-that-exits-ignores-keep-going
    cites: [4.6/18, 9.8/56, 9.8/6, 9.5/1, 5.5/18, 5.7.1/2]
    rule: A loop that exits at the first failed sub-make does so under `-k` too.
    makefile: |
      all: ; @for d in $(dirs); do $(MAKE) -s -C $$d 2>/dev/null || exit 1; done
    files:
      bad/Makefile: |
        all: ; @echo bad; exit 1
      good/Makefile: |
        all: ; @echo good
    steps:
      - args: [-k, dirs=bad good]
        expect:
          stdout: |
            bad
          stderr: |
            make: *** [Makefile:1: all] Error 1
          status: 2
      - args: [-k, dirs=good]
        expect:
          stdout: |
            good

  - name: sub-make-of-a-loop-is-parallel
    cites: [4.6/19, 4.6/20, 5.7.3/14, 3.2/10, 4.3/2, 5.7.1/2, 5.4/3, 5.4/6, 5.7.3/15, 5.7.1/6, 9.5/1]
    rule: The sub-makes of a loop run one after another, and each builds its own targets in parallel.
    makefile: |
      all: ; @for n in 1 2; do $(MAKE) -s -f sub.mk n=$$n; done
    files:
      sub.mk: |
        all: writer reader
        writer: ; @echo $(n) >pipe
        reader: ; @cat pipe
      pipe: {fifo: true}
    args: [-j2]
    expect:
      stdout: |
        1
        2

  - name: all-or-some-programs
    cites: [4.6/30, 4.6/32, 4.6/34, 10.5.3/12, 4.3/2, 4.10/4]
    rule: A phony first target makes every program, and a goal makes only the one that it names.
    makefile: |
      .PHONY: all
      all: one two
      one two: ; @echo $@
    steps:
      - expect:
          stdout: |
            one
            two
          any_order: true
      - args: [two]
        expect:
          stdout: |
            two

  - name: named-through-a-variable-at-the-end
    cites: [4.9/3, 3.7/20, 4/3, 10.5.3/12, 6.6/3, 9.2/9]
    rule: One `.PHONY` rule at the end may name all the targets that a variable has collected.
    makefile: |
      actions += test
      test: ; @echo $@
      actions += docs
      docs: ; @echo $@
      .PHONY: $(actions)
    files: {test: {dir: true}, docs: {dir: true}}
    args: [test, docs]
    expect:
      stdout: |
        test
        docs

  - name: not-deleted-on-error
    note: The manual deletes the target's file, and 4.6 says that a phony target is not the name of a file.
    basis: observed
    rule: A file with the name of a phony target is not deleted when the recipe fails.
    makefile: |
      .DELETE_ON_ERROR:
      .PHONY: log
      log: ; @echo text >$@; exit $(s)
    steps:
      - args: [s=1]
        expect:
          stderr: |
            make: *** [Makefile:3: log] Error 1
          status: 2
          files: {log: "text\n"}
      - args: [s=0]
        expect: {}
        writes: [log]

  - name: bare-secondary-does-not-skip-it
    cites: [4.9/3, 4.6/25, 4.3/4, 4.9/18, 4.9/25]
    rule: A phony prerequisite runs, and remakes its dependent, although `.SECONDARY` has no prerequisites.
    makefile: |
      .SECONDARY:
      .PHONY: check
      out: check ; @echo out
      check: ; @echo check
    files: {out: ""}
    expect:
      stdout: |
        check
        out

  - name: clean-and-then-build
    basis: observed
    rule: A file that an earlier goal removed is made again for a later goal.
    makefile: |
      .PHONY: clean
      out: in ; @echo build; touch $@
      clean: ; @rm out
    files: {in: {age: 20}, out: {age: 10}}
    args: [clean, out]
    expect:
      stdout: |
        build
    writes: [out]
