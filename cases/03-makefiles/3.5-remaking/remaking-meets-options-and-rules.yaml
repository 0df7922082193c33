section: 3.5
rule: >-
  Makefiles are remade by every kind of rule and under every option.
cases:
  - name: nested-include-comes-after-its-parent
    basis: observed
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
    basis: observed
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
    basis: observed
    makefile: |
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      .DEFAULT: ; @echo v=1 >$@
    expect:
      stdout: |
        all [1]
    writes: [gen.mk]

  - name: pattern-rule-with-two-makefiles
    basis: observed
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
    basis: observed
    makefile: |
      -include x.a
      all: ; @echo '$@'
      %.a %.b: ; @false
    expect:
      stdout: |
        all

  - name: required-peer-of-an-optional-makefile
    basis: observed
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
    basis: observed
    makefile: |
      -include gen.mk
      all: ; @echo '$@'
      gen.mk: ; @false
    args: [-k]
    expect:
      stdout: |
        all

  - name: ignored-error-still-restarts
    basis: observed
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
    basis: observed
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
    basis: observed
    makefile: |
      .DELETE_ON_ERROR:
      -include gen.mk
      all: ; @echo '[$(v)] [$(wildcard gen.mk)]'
      gen.mk: ; @echo v=1 >$@; false
    expect:
      stdout: |
        [] []
      stderr: |
        make: *** Deleting file 'gen.mk'

  - name: recipe-removes-the-makefile
    basis: observed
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
    basis: observed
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
    basis: observed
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
    basis: observed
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
    makefile: |
      $(eval include gen.mk)
      all: ; @echo '$@ [$(v)]'
      gen.mk: ; @echo v=1 >$@
    expect:
      stdout: |
        all [1]
    writes: [gen.mk]

  - name: restart-count-is-hidden-from-commands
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
    basis: observed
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
    basis: observed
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
    basis: observed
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
