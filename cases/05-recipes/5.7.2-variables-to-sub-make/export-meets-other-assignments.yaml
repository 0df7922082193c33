section: 5.7.2
rule: >-
  Whether a variable is exported is decided apart from how it gets its value.
cases:
  - name: everything-covers-each-operator
    since: 4.4.1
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
    makefile: |
      export
      v = global
      %ll: v += pattern
      all: ; @echo "[$$v]"
    expect:
      stdout: |
        [global pattern]

  - name: everything-leaves-out-an-undefined-one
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
    since: 4.4.1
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
    basis: observed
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
    basis: observed
    makefile: |
      unexport v
      v ?= default
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        []

  - name: unexported-shell
    basis: observed
    makefile: |
      unexport SHELL
      all: ; @echo '[$(shell env | grep ^SHELL=/users)]'
    env: {SHELL: /users/shell}
    expect:
      stdout: |
        [SHELL=/users/shell]

  - name: unexport-does-not-outlast-a-restart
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
    since: 4.4.1
    basis: observed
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
    basis: observed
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
    basis: observed
    makefile: |
      v = global
      %ll: v += pattern
      undefine v
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        [pattern]

  - name: private-conditional-and-immediate-values
    since: 4.4.1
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
    section: 6.13
    makefile: |
      private v = hidden
      v ?= other
      seen := $(v)
      all: ; @echo '[$(seen)]'
    expect:
      stdout: |
        [hidden]
