section: 13.1.1
rule: >-
  Make can join a pool of tokens that it did not create, and leaves as many in it as it found.
cases:
  - name: tokens-come-back-as-plus-signs
    cites: [13.1.1/13, 13.1.1/14, 13.1.1/15, 3.2/10, 5.7.3/14, 5.7.3/5, 13.1.1/2, 13.1.1/12, 13.1/13, 5.7.1/2, 4.3/2, 5.4/3, 5.7.3/37]
    note: The manual tells every user of a jobserver to write back the character that it read. GNU make always writes `+`. The case is named for GNU make's side.
    erratum: jobserver-tokens-replaced
    rule: Make writes back the same characters that it read from the pool.
    since: 4.2
    makefile: |
      all: ; @exec 7<>pool; printf xy >&7; MAKEFLAGS='-j3 --jobserver-auth=fifo:pool' $(MAKE) -s -f sub.mk; printf . >&7; dd bs=9 count=1 <&7 2>/dev/null | fold -w1 | sort | tr -d '\n'; echo
    files:
      pool: {fifo: true}
      p: {fifo: true}
      q: {fifo: true}
      sub.mk: |
        sub: a b c
        a: ; @cat p
        b: ; @cat q
        c: ; @exec 3>p 4>q
    expect:
      stdout: |
        .xy
    gnu:
      stdout: |
        ++.

  - name: descriptors-of-a-foreign-pipe
    cites: [13.1.1/5, 13.1.1/12, 13.1.1/13, 13.1/13, 3.2/10, 5.7.3/14, 5.7.3/5, 5.7.1/2, 4.3/2, 5.4/3, 5.7.3/37]
    makefile: |
      all: ; @exec 7<>pool 8>pool; printf + >&8; MAKEFLAGS='-j2 --jobserver-auth=7,8' $(MAKE) -s -f sub.mk; printf . >&8; dd bs=9 count=1 <&7 2>/dev/null; echo
    files:
      pool: {fifo: true}
      p: {fifo: true}
      sub.mk: |
        sub: a b
        a: ; @echo met >p
        b: ; @cat p
    expect:
      stdout: |
        met
        +.

  - name: descriptors-are-closed-for-plain-lines
    since: 4.2
    basis: observed
    makefile: |
      all: ; @exec 7<>pool 8>pool; MAKEFLAGS='-j2 --jobserver-auth=7,8' $(MAKE) -s -f sub.mk
    files:
      pool: {fifo: true}
      probe: |
        if (true <&7) 2>/dev/null; then echo $1 open; else echo $1 closed; fi
      sub.mk: |
        sub:
        	@sh probe plain
        	+@sh probe marked
        	@sh probe plain
    expect:
      stdout: |
        plain closed
        marked open
        plain closed

  - name: descriptors-are-closed-in-a-sub-make
    since: 4.2
    basis: observed
    makefile: |
      all: ; @exec 7<>pool 8>pool; MAKEFLAGS='-j2 --jobserver-auth=7,8' $(MAKE) -s -f sub.mk
    files:
      pool: {fifo: true}
      probe: |
        if (true >&8) 2>/dev/null; then echo $1 open; else echo $1 closed; fi
      sub.mk: |
        sub: ; @$(MAKE) -f low.mk
      low.mk: |
        low:
        	@sh probe plain
        	+@sh probe marked
    expect:
      stdout: |
        plain closed
        marked open

  - name: descriptors-survive-a-restart
    cites: [13.1.1/5, 13.1.1/12, 5.7.3/14, 3.5/6, 10.5.3/12, 3.2/10, 5.7.3/5, 3.5/5, 5.7.1/2, 4.3/2, 5.4/3, 3.3/1, 3.3/22, 5.7.3/37]
    since: 4.0
    makefile: |
      all: ; @exec 7<>pool 8>pool; printf + >&8; MAKEFLAGS='-j2 --jobserver-auth=7,8' $(MAKE) -s -f sub.mk
    files:
      pool: {fifo: true}
      p: {fifo: true}
      sub.mk: |
        include gen.mk
        sub: a b
        a: ; @echo met >p
        b: ; @cat p
        gen.mk: ; @touch $@
    expect:
      stdout: |
        met
    writes: [gen.mk]

  - name: tokens-come-back-after-a-fatal-error
    cites: [13.1/13, 13.1.1/3, 13.1.1/21, 8.13/3, 3.2/10, 5.7.3/14, 5.7.3/5, 13.1.1/2, 13.1.1/12, 13.1.1/13, 5.7.1/2, 4.3/2, 5.7.3/37]
    makefile: |
      all: ; @exec 7<>pool; printf ++ >&7; MAKEFLAGS='-j3 --jobserver-auth=fifo:pool' $(MAKE) -s -f sub.mk 2>/dev/null; printf . >&7; dd bs=9 count=1 <&7 2>/dev/null; echo
    files:
      pool: {fifo: true}
      sub.mk: |
        sub: a b c
        a b: ; @echo $@ >/dev/null
        c: ; $(error stop)
    expect:
      stdout: |
        ++.

  - name: make-in-the-shell-function-under-a-pipe
    rule: A make that `$(shell)` starts still works when the jobserver is a simple pipe.
    basis: observed
    since: 4.4
    makefile: |
      all: ; @echo '$(shell $(MAKE) -s -f sub.mk 2>/dev/null)'
    files:
      sub.mk: |
        sub: ; @echo '$@'
    args: [-j2, --jobserver-style=pipe]
    expect:
      stdout: |
        sub
      exact: [stderr]

  - name: make-in-the-shell-function-joins-a-named-pipe
    rule: A make that `$(shell)` starts shares the job slots when the jobserver is a named pipe.
    basis: observed
    since: 4.4
    makefile: |
      all: ; @echo '$(shell $(MAKE) -s -f sub.mk)'
    files:
      p: {fifo: true}
      sub.mk: |
        sub: a b
        a: ; @echo met >p
        b: ; @cat p
    args: [-j2]
    expect:
      stdout: |
        met

  - name: other-descriptors-are-inherited
    rule: Descriptors that make inherits, other than the jobserver's, stay open in recipes.
    basis: observed
    makefile: |
      all: ; @$(MAKE) -s -j2 -f sub.mk 3>log 4<text; cat log
    files:
      text: |
        kept
      sub.mk: |
        sub: ; @cat <&4 >&3
    expect:
      stdout: |
        kept
    writes: [log]

  - name: makefile-is-not-left-open
    since: 4.2
    rule: A command that `$(shell)` starts does not inherit the descriptors of the makefiles being read.
    basis: observed
    makefile: |
      all: ; @$(MAKE) -s -f sub.mk 3<&- 4<&- 5<&-
    files:
      sub.mk: |
        include inc.mk
        sub: ; @echo '$@ [$(v)]'
      inc.mk: |
        v := $(shell for n in 3 4 5; do (eval "true <&$$n") 2>/dev/null && echo $$n; done)
    expect:
      stdout: |
        sub []

  - name: closed-standard-input
    rule: Parallel jobs and `$(shell)` work when make starts with standard input closed.
    basis: observed
    makefile: |
      all: ; @$(MAKE) -s -j2 -f sub.mk <&-
    files:
      sub.mk: |
        sub: a b ; @echo $(shell echo done)
        a b: ; @true
    expect:
      stdout: |
        done
