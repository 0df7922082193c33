section: 3.5
rule: >-
  Makefiles are remade by every kind of rule and under every option.
cases:
  - name: nested-include-comes-after-its-parent
    rule: A makefile that another includes is remade after that one, and before those that are read later.
    cites: [3.5/3, 3.3/10]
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
    rule: A makefile that the recipe of its prerequisite writes is read after a restart.
    cites: [3.5/5, 3.5/6, 5.9/7]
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
    rule: The recipe of `.DEFAULT` makes a missing included file.
    cites: [3.5/3, 3.5/6, 4.9/6]
    makefile: |
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      .DEFAULT: ; @echo v=1 >$@
    expect:
      stdout: |
        all [1]
    writes: [gen.mk]

  - name: pattern-rule-with-two-makefiles
    rule: A pattern rule with two targets makes two included files in one run of its recipe.
    cites: [3.5/5, 3.5/6, 10.5.1/19]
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
    rule: A failing pattern rule with two targets is no error if the makefile that it should make is optional.
    cites: [3.3/25]
    makefile: |
      -include x.a
      all: ; @echo '$@'
      %.a %.b: ; @false
    expect:
      stdout: |
        all

  - name: required-peer-of-an-optional-makefile
    rule: When the recipe of a group fails, a required makefile in the group is an error, although an optional one started it.
    cites: [3.3/23, 4.10/19]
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
    rule: Under `-k`, the failed recipe of an optional makefile is still no error.
    cites: [3.3/25]
    makefile: |
      -include gen.mk
      all: ; @echo '$@'
      gen.mk: ; @false
    args: [-k]
    expect:
      stdout: |
        all

  - name: ignored-error-still-restarts
    rule: Under `-i`, a makefile that a failing recipe wrote is read after a restart.
    cites: [3.5/6, 5.5/11, 5.5/14]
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
    rule: '`.DELETE_ON_ERROR` deletes an optional makefile whose recipe fails, and the build goes on without it.'
    cites: [3.3/25, 4.9/27]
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
    rule: The phony prerequisite of a makefile runs again after the restart.
    cites: [3.5/6, 3.5/7, 4.6/25]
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
    rule: The prerequisites of a makefile inherit its target-specific values.
    cites: [3.5/3, 6.11/15]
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
    rule: After a restart, make searches an `-I` directory that did not exist at first.
    cites: [3.5/6, 3.3/16]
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
    rule: A file that `eval` includes is remade like any other makefile.
    cites: [8.10/2, 3.3/22, 3.5/6]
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
    rule: The goals and `-o` still hold after a restart.
    cites: [3.5/6, 9.8/62]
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
    rule: Under `-L`, the time of a symbolic link counts for a makefile too.
    cites: [3.5/5, 9.8/59, 9.8/60]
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
    rule: Under `-O`, no output is lost or repeated when a make and its sub-make restart.
    cites: [3.5/3, 3.5/6, 5.4.2/4]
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
    rule: '`.ONESHELL` and `.POSIX` from the first reading are forgotten at the restart.'
    cites: [3.5/6, 5.3/1, 5.3/2]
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
