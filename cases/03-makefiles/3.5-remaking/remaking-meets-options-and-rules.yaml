section: 3.5
rule: >-
  Makefiles are remade by every kind of rule and under every option.
cases:
  - name: nested-include-comes-after-its-parent
    cites: [3.5/3, 3.3/10, 10.5.3/12, 10.5.1/8, 4.2/15, 3.5/5, 3.5/7]
    rule: A makefile that another includes is remade after that one, and before those that are read later.
    since: 4.4
    makefile: |
      include a.mk c.mk
      all: ; @echo '$@'
      %.mk: src ; @echo '$@' && touch $@
    files:
      a.mk:
        age: 20
        text: |
          include b.mk
      b.mk: {age: 20}
      c.mk: {age: 20}
      src: {age: 10}
    expect:
      stdout: |
        a.mk
        b.mk
        c.mk
        all
    writes: [a.mk, b.mk, c.mk]

  - name: made-by-a-prerequisite
    cites: [3.5/5, 3.5/6, 5.9/7, 10.5.3/12, 3.3/1, 3.3/22, 4.3/2, 3.5/3]
    rule: A makefile that the recipe of its prerequisite writes is read after a restart.
    makefile: |
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: stamp ;
      stamp: ; @echo v=1 >gen.mk; touch $@
    expect:
      stdout: |
        all [1]
    writes: [gen.mk, stamp]

  - name: made-by-the-default-recipe
    cites: [3.5/3, 3.5/6, 4.9/6, 10.5.3/12, 3.3/1, 3.3/22]
    rule: The recipe of `.DEFAULT` makes a missing included file.
    makefile: |
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      .DEFAULT: ; @echo v=1 >$@
    expect:
      stdout: |
        all [1]
    writes: [gen.mk]

  - name: pattern-rule-with-two-makefiles
    cites: [3.5/5, 3.5/6, 10.5.1/19, 10.5.3/12, 10.5.3/34, 6.6/3, 3.3/1, 3.3/22, 10.5.1/8]
    rule: A pattern rule with two targets makes two included files in one run of its recipe.
    makefile: |
      include x.a x.b
      all: ; @echo '$@ [$(v)]'
      %.a %.b: ; @echo once; echo v+=a >$*.a; echo v+=b >$*.b
    expect:
      stdout: |
        once
        all [a b]
    writes: [x.a, x.b]

  - name: optional-peer-fails-quietly
    cites: [3.3/25, 10.5.3/12, 3.3/22]
    rule: A failing pattern rule with two targets is no error if the makefile that it should make is optional.
    makefile: |
      -include x.a
      all: ; @echo '$@'
      %.a %.b: ; @false
    expect:
      stdout: |
        all

  - name: required-peer-of-an-optional-makefile
    cites: [3.3/23, 4.10/19, 10.5.3/12, 3.3/25, 9.5/1, 3.3/1, 3.3/22, 4.10/18, 5.5/3]
    rule: When the recipe of a group fails, a required makefile in the group is an error, although an optional one started it.
    makefile: |
      -include a.mk
      include b.mk
      all: ; @echo '$@'
      a.mk b.mk &: ; @$(v) && touch a.mk b.mk
    steps:
      - args: [v=false]
        expect:
          stderr: |
            Makefile:2: Failed to remake makefile 'b.mk'.
          status: 2
      - args: [v=true]
        expect:
          stdout: |
            all
        writes: [a.mk, b.mk]

  - name: optional-failure-under-keep-going
    cites: [3.3/25, 10.5.3/12, 9.8/56, 3.3/22]
    rule: Under `-k`, the failed recipe of an optional makefile is still no error.
    makefile: |
      -include gen.mk
      all: ; @echo '$@'
      gen.mk: ; @false
    args: [-k]
    expect:
      stdout: |
        all

  - name: ignored-error-still-restarts
    cites: [3.5/6, 5.5/11, 5.5/14, 10.5.3/12, 3.5/5, 3.3/1, 3.3/22]
    rule: Under `-i`, a makefile that a failing recipe wrote is read after a restart.
    makefile: |
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: ; @echo v=1 >$@; false
    args: [-i]
    expect:
      stdout: |
        all [1]
      stderr: |
        Makefile:1: gen.mk: No such file or directory
        make: [Makefile:3: gen.mk] Error 1 (ignored)
    writes: [gen.mk]

  - name: keep-going-stops-at-a-stale-makefile
    basis: quirk
    note: The manual does not say whether `-k` goes on with a makefile that could not be remade, and either choice is reasonable.
    rule: Under `-k`, no goal is built if a required makefile is out of date and its recipe fails.
    since: 4.4
    makefile: |
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: src ; @$(cmd)
    files:
      gen.mk:
        age: 20
        text: |
          v = old
      src: {age: 10}
    steps:
      - args: [-k, cmd=false]
        expect:
          stderr: |
            make: *** [Makefile:3: gen.mk] Error 1
            Makefile:1: Failed to remake makefile 'gen.mk'.
          status: 2
      - args: [-k, cmd=true]
        expect:
          stdout: |
            all [old]

  - name: optional-makefile-is-deleted-on-error
    cites: [3.3/25, 4.9/27, 10.5.3/12, 4.4.3/4, 3.3/22, 6.5/12]
    rule: '`.DELETE_ON_ERROR` deletes an optional makefile whose recipe fails, and the build goes on without it.'
    makefile: |
      .DELETE_ON_ERROR:
      -include gen.mk
      all: ; @echo '[$(v)] [$(wildcard gen.mk)]'
      gen.mk: ; @echo v=1 >$@; false
    expect:
      stdout: |
        [] []
      stderr: |
        {{lines}}

  - name: recipe-removes-the-makefile
    rule: If the recipe of an optional makefile removes it, make restarts without it.
    basis: quirk
    note: No real makefile has a rule that deletes its own included file.
    makefile: |
      -include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: src ; @rm -f $@
    files:
      gen.mk:
        age: 20
        text: |
          v = old
      src: {age: 10}
    expect:
      stdout: |
        all []
    writes: [gen.mk]

  - name: phony-prerequisite-runs-in-each-reading
    cites: [3.5/6, 3.5/7, 4.6/25, 10.5.3/12, 3.5/5, 3.3/1, 3.3/22, 4.9/3]
    rule: The phony prerequisite of a makefile runs again after the restart.
    makefile: |
      .PHONY: check
      include gen.mk
      all: ; @echo '$@'
      gen.mk: check ; @test -f $@ || touch $@
      check: ; @echo '$@'
    expect:
      stdout: |
        check
        check
        all
    writes: [gen.mk]

  - name: target-specific-value-reaches-its-prerequisites
    cites: [3.5/3, 6.11/15, 10.5.3/12, 3.3/1, 3.3/22, 4.3/2, 6.11/6]
    rule: The prerequisites of a makefile inherit its target-specific values.
    makefile: |
      include gen.mk
      all: ; @echo '$@'
      gen.mk: v = 1
      gen.mk: src ; @touch $@
      src: ; @echo '[$(v)]' && touch $@
    expect:
      stdout: |
        [1]
        all
    writes: [gen.mk, src]

  - name: found-in-an-include-directory-and-stale
    rule: A makefile that is found through `-I` is remade by the rule for the path where it was found.
    basis: observed
    makefile: |
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      inc/gen.mk: src ; @echo v=new >$@
    files:
      inc/gen.mk:
        age: 20
        text: |
          v = old
      src: {age: 10}
    args: [-Iinc]
    expect:
      stdout: |
        all [new]
    writes: [inc/gen.mk]

  - name: made-into-an-include-directory
    cites: [3.5/6, 3.3/16, 10.5.3/12, 3.3/25, 3.5/5, 3.3/22]
    rule: After a restart, make searches an `-I` directory that did not exist at first.
    makefile: |
      -include gen.mk first.mk
      all: ; @echo '$@ [$(v)]'
      first.mk: ; @mkdir inc; echo v=1 >inc/gen.mk; touch $@
    args: [-Iinc]
    expect:
      stdout: |
        all [1]
    writes: [first.mk, inc/gen.mk]

  - name: included-twice-is-made-once
    rule: A file that is included twice, once with `./`, is made once and read twice.
    basis: observed
    makefile: |
      include gen.mk ./gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: ; @echo once; echo v+=x >$@
    expect:
      stdout: |
        once
        all [x x]
    writes: [gen.mk]

  - name: included-by-eval
    cites: [8.10/2, 3.3/22, 3.5/6, 10.5.3/12]
    rule: A file that `eval` includes is remade like any other makefile.
    makefile: |
      $(eval include gen.mk)
      all: ; @echo '$@ [$(v)]'
      gen.mk: ; @echo v=1 >$@
    expect:
      stdout: |
        all [1]
    writes: [gen.mk]

  - name: restart-count-is-hidden-from-commands
    rule: '`MAKE_RESTARTS` is not in the environment of recipes or of `$(shell)`.'
    basis: observed
    since: 4.4
    makefile: |
      include gen.mk
      all: ; @echo "[$(MAKE_RESTARTS)] [$$MAKE_RESTARTS] [$(shell echo $$MAKE_RESTARTS)]"
      gen.mk: ; @touch $@
    expect:
      stdout: |
        [1] [] []
    writes: [gen.mk]

  - name: goals-and-old-files-survive
    cites: [3.5/6, 9.8/62, 10.5.3/12, 3.5/5, 9.2/8, 3.3/1, 3.3/22, 4.2/15, 4.10/4]
    rule: The goals and `-o` still hold after a restart.
    makefile: |
      include gen.mk
      a b: src ; @echo '$@'
      gen.mk: ; @touch $@
    files:
      a: {age: 20}
      b: {age: 20}
      src: {age: 10}
    args: [-s, -o, a, a, b]
    expect:
      stdout: |
        b
    writes: [gen.mk]

  - name: link-to-a-makefile-under-check-symlink-times
    cites: [3.5/5, 9.8/59, 9.8/60, 10.5.3/12, 3.3/1, 4.2/15, 3.5/6]
    rule: Under `-L`, the time of a symbolic link counts for a makefile too.
    makefile: |
      include link.mk
      all: ; @echo '$@'
      link.mk: src ; @echo checked
    files:
      real.mk: {age: 30}
      src: {age: 20}
      link.mk: {symlink: real.mk, age: 10}
    steps:
      - expect:
          stdout: |
            checked
            all
      - args: [-L]
        expect:
          stdout: |
            all

  - name: output-sync-over-a-restart
    cites: [3.5/3, 3.5/6, 5.4.2/4, 10.5.3/12, 3.2/10, 3.3/1, 3.3/22, 5.7.1/2, 3.5/5]
    since: 4.0
    rule: Under `-O`, no output is lost or repeated when a make and its sub-make restart.
    makefile: |
      include gen.mk
      all: ; @$(MAKE) --no-print-directory -f sub.mk
      gen.mk: ; @echo '$@' && touch $@
    files:
      sub.mk: |
        include low.mk
        sub: ; @echo '$@'
        low.mk: ; @echo '$@' && touch $@
    args: [-j2, -O]
    expect:
      stdout: |
        gen.mk
        low.mk
        sub
    writes: [gen.mk, low.mk]

  - name: one-shell-and-posix-do-not-outlast-the-restart
    cites: [3.5/6, 5.3/1, 5.3/2, 10.5.3/12, 3.3/25, 7.2/31, 3.5/5, 3.3/22]
    rule: '`.ONESHELL` and `.POSIX` from the first reading are forgotten at the restart.'
    makefile: |
      -include gen.mk
      ifndef v
      .ONESHELL:
      .POSIX:
      endif
      all:
      	@x=1; false; true
      	@echo "[$$x]"
      gen.mk: ; @echo v=1 >$@
    expect:
      stdout: |
        []
    writes: [gen.mk]
