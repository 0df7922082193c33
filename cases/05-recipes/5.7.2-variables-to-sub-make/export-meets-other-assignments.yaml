section: 5.7.2
rule: >-
  Whether a variable is exported is decided apart from how it gets its value.
cases:
  - name: everything-covers-each-operator
    cites: [5.7.2/23, 5.7.2/24, 5.7.2/31, 6.6/3, 6.2.4/2, 6.2.3/1, 6.2.3/2, 6.7/2, 6.8/4, 5.7.2/3]
    rule: '`export` alone covers a variable whichever operator set it.'
    since: 4.4
    makefile: |
      export
      a = 1
      a += 2
      b ?= 3
      c :::= $$x
      define d
      4
      endef
      override e = 5
      all: ; @echo "[$$a] [$$b] [$$c] [$$d] [$$e]"
    expect:
      stdout: |
        [1 2] [3] [$x] [4] [5]

  - name: everything-covers-a-pattern-value
    basis: observed
    note: The manual does not say that a pattern's `+=` extends the global value.
    rule: '`export` alone exports the pattern-specific value of a variable.'
    makefile: |
      export
      v = global
      %ll: v += pattern
      all: ; @echo "[$$v]"
    expect:
      stdout: |
        [global pattern]

  - name: everything-leaves-out-an-undefined-one
    cites: [5.7.2/24, 6.9/4, 5.7.2/3]
    since: 3.82
    rule: '`export` alone does not export a variable after `undefine`.'
    section: 6.9
    makefile: |
      export
      v = own
      w = own
      undefine v
      all: ; @echo "[$${v-unset}] [$$w]"
    expect:
      stdout: |
        [unset] [own]

  - name: unexport-outlasts-later-assignments
    cites: [5.7.2/17, 6.6/3, 6.10/2, 5.7.2/5]
    rule: A variable stays unexported whichever operator sets it later.
    since: 4.4
    makefile: |
      unexport a b c d
      a += more
      b ?= other
      c :::= new
      override d = new
      all: ; @echo "[$$a$$b$$c$$d] [$(a)]"
    env: {a: "1", b: "2", c: "3", d: "4"}
    expect:
      stdout: |
        [] [1 more]

  - name: undefine-forgets-unexport
    since: 3.82
    rule: '`undefine` removes a variable''s `unexport` mark.'
    basis: quirk
    note: The manual does not say whether `undefine` drops an `unexport` mark, and real makefiles do not combine the two.
    makefile: |
      export
      unexport v
      undefine v
      v = new
      all: ; @echo "[$$v]"
    expect:
      stdout: |
        [new]

  - name: unexport-defines-the-name
    rule: After `unexport NAME`, a `?=` does not set the variable.
    basis: quirk
    note: GNU make defines a variable as a side effect of unexporting it, and no makefile wants that.
    makefile: |
      unexport v
      v ?= default
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        []

  - name: unexported-shell
    rule: '`unexport SHELL` does not take the user''s `SHELL` out of the environment of `$(shell)`.'
    basis: quirk
    note: GNU make passes on the user's `SHELL` in spite of `unexport SHELL`, and no makefile relies on that.
    makefile: |
      unexport SHELL
      all: ; @echo '[$(shell env | grep ^SHELL=/users)]'
    env: {SHELL: /users/shell}
    expect:
      stdout: |
        [SHELL=/users/shell]

  - name: unexport-does-not-outlast-a-restart
    cites: [3.5/6, 6.10/10, 10.5.3/12, 5.7.2/17, 7.2/31, 3.3/1, 3.3/22, 3.5/5, 7.2/21]
    rule: An `unexport` that only the first reading saw is gone after a restart.
    section: 3.5
    makefile: |
      include v.mk
      ifndef made
      unexport v
      endif
      all: ; @echo "[$$v]"
      v.mk: ; @echo 'made = 1' >$@
    env: {v: outside}
    expect:
      stdout: |
        [outside]
    writes: [v.mk]

  - name: everything-does-not-outlast-a-restart
    cites: [3.5/6, 5.7.2/5, 5.7.2/23, 10.5.3/12, 7.2/31, 3.3/1, 3.3/22, 3.5/5, 5.7.2/3, 7.2/21]
    rule: An `export` alone that only the first reading saw is gone after a restart.
    section: 3.5
    makefile: |
      include v.mk
      ifndef made
      export
      endif
      v = own
      all: ; @echo "[$$v]"
      v.mk: ; @echo "made = $$v" >$@
    expect:
      stdout: |
        []
      files:
        v.mk: |
          made = own

  - name: undefine-does-not-outlast-a-restart
    cites: [3.5/6, 6.10/2, 9.5/1, 10.5.3/12, 3.5/5, 3.3/1, 3.3/22, 7.2/31, 7.2/21]
    since: 3.82
    rule: Variables from the environment and the command line are back after a restart, although the first reading undefined them.
    section: 3.5
    makefile: |
      include v.mk
      ifndef made
      undefine v
      override undefine w
      endif
      all: ; @echo '[$(v)] [$(w)]'
      v.mk: ; @echo 'made = 1' >$@
    env: {v: outside}
    args: [w=argument]
    expect:
      stdout: |
        [outside] [argument]
    writes: [v.mk]

  - name: override-is-not-repeated-by-a-restart
    cites: [3.5/6, 6.7/3, 10.5.3/12, 9.5/1, 6.6/3, 3.3/1, 3.3/22, 3.5/5]
    rule: '`override +=` adds to a command-line value once, also over a restart.'
    section: 3.5
    makefile: |
      include v.mk
      override v += more
      all: ; @echo '[$(v)]'
      v.mk: ; @touch $@
    args: [v=argument]
    expect:
      stdout: |
        [argument more]
    writes: [v.mk]

  - name: conditional-assignment-is-made-anew
    cites: [3.5/6, 6.2.4/2, 10.5.3/12, 5.7.2/16, 3.3/1, 3.3/22, 3.5/5, 3.3/25]
    rule: A value that the first reading exported does not reach the second as an environment variable.
    section: 3.5
    makefile: |
      -include v.mk
      export v ?= default
      all: ; @echo '[$(v)]'
      v.mk: ; @echo 'v ?= made' >$@
    expect:
      stdout: |
        [made]
    writes: [v.mk]

  - name: immediate-argument-over-a-restart
    basis: quirk
    note: The manual does not offer `:::=` on the command line, and its meeting with a restart is contrived.
    rule: A `:::=` on the command line gives the same value after a restart.
    since: 4.4
    makefile: |
      include v.mk
      all: ; @echo '[$(v)]'
      v.mk: ; @touch $@
    args: ["v:::=a$$b"]
    expect:
      stdout: |
        [a$b]
    writes: [v.mk]

  - name: undefined-variable-stays-from-a-sub-make
    cites: [6.9/4, 5.7.2/4, 8.11/8, 5.7.1/2, 3.2/10]
    since: 3.82
    rule: An environment variable that was undefined does not reach a sub-make.
    section: 6.9
    makefile: |
      undefine v
      all: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '[$(origin v)]'
    env: {v: outside}
    expect:
      stdout: |
        [undefined]

  - name: several-lines-reach-a-sub-make
    cites: [5.7.2/4, 5.7.2/19, 6.8/6, 5.8/15, 5.7.1/2, 3.2/10]
    since: 3.82
    rule: An exported value of several lines works as a canned recipe in a sub-make.
    makefile: |
      export define v
      echo one
      echo two
      endef
      all: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @$(v)
    expect:
      stdout: |
        one
        two

  - name: private-export-reaches-only-its-own-sub-make
    cites: [6.13/7, 6.11/7, 5.7.2/4, 10.5.3/12, 5.7.2/16, 6.5/12, 9.5/1, 5.7.1/2, 3.2/10, 4.3/2, 6.11/4]
    rule: A private exported value reaches the sub-make of its own target, and not that of a prerequisite.
    since: 4.4.1
    section: 6.13
    makefile: |
      all: private export v = own
      all: first
      all first: ; @$(MAKE) -s -f sub.mk from=$@
    files:
      sub.mk: |
        sub: ; @echo '$(from) [$(v)]'
    expect:
      stdout: |
        first []
        all [own]

  - name: undefine-forgets-private
    since: 3.82
    rule: A variable that is set again after `undefine` is no longer private.
    cites: [6.9/4]
    section: 6.9
    makefile: |
      private v = hidden
      undefine v
      v = seen
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        [seen]

  - name: undefine-leaves-a-pattern-append
    since: 3.82
    basis: quirk
    note: Real makefiles do not undefine a variable that a pattern-specific `+=` builds on.
    rule: '`undefine` removes the global value and leaves a pattern-specific `+=`.'
    makefile: |
      v = global
      %ll: v += pattern
      undefine v
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        [pattern]

  - name: private-conditional-and-immediate-values
    cites: [6.13/6, 6.13/7, 6.11/9, 10.5.3/12, 6.2.4/2, 6.2.3/1, 6.2.3/2, 6.11/15, 6.5/12, 4.3/2, 6.11/4]
    rule: '`private` works with the operators `?=` and `:::=`.'
    since: 4.4
    section: 6.13
    makefile: |
      all: private v ?= one
      all: private w :::= two
      all: first
      all first: ; @echo '$@ [$(v)] [$(w)]'
    expect:
      stdout: |
        first [] []
        all [one] [two]

  - name: conditional-assignment-sees-a-private-global
    since: 3.82
    cites: [6.13/8, 6.2.4/2, 6.2.2/4]
    rule: A global `?=` sees a private global variable as defined.
    section: 6.13
    makefile: |
      private v = hidden
      v ?= other
      seen := $(v)
      all: ; @echo '[$(seen)]'
    expect:
      stdout: |
        [hidden]
