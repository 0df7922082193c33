section: 3.4
rule: >-
  What a file of `MAKEFILES` sets holds for the makefile that is read after it.
cases:
  - name: conditional-assignment-and-export
    makefile: |
      v ?= makefile
      all: ; @echo "[$$v]"
    files:
      first.mk: |
        export v ?= first
    env: {MAKEFILES: first.mk}
    expect:
      stdout: |
        [first]

  - name: override-of-an-argument
    makefile: |
      all: ; @echo '[$(v)]'
    files:
      first.mk: |
        override v += first
    env: {MAKEFILES: first.mk}
    args: [v=argument]
    expect:
      stdout: |
        [argument first]

  - name: named-by-an-argument
    basis: observed
    makefile: |
      all: ; @echo '[$(v)]'
    files:
      first.mk: |
        v = first
    args: [MAKEFILES=first.mk]
    expect:
      stdout: |
        [first]

  - name: named-by-the-eval-option
    since: 4.3
    basis: observed
    makefile: |
      all: ; @echo '[$(v)]'
    files:
      first.mk: |
        v = first
    args: [-E, "MAKEFILES = first.mk"]
    expect:
      stdout: |
        [first]

  - name: unexported-name-stays-from-a-sub-make
    section: 5.7.2
    makefile: |
      unexport MAKEFILES
      all: ; @echo 'top [$(v)]'; $(MAKE) -s -f sub.mk
    files:
      first.mk: |
        v = first
      sub.mk: |
        sub: ; @echo 'sub [$(v)]'
    env: {MAKEFILES: first.mk}
    expect:
      stdout: |
        top [first]
        sub []

  - name: one-shell
    makefile: |
      all:
      	@v=kept
      	echo "[$$v]"
    files:
      first.mk: |
        .ONESHELL:
    env: {MAKEFILES: first.mk}
    expect:
      stdout: |
        [kept]

  - name: conditional-must-end-there
    basis: observed
    makefile: |
      all: ; @echo all
    files:
      first.mk: |
        ifdef MAKE
    env: {MAKEFILES: first.mk}
    steps:
      - expect:
          stderr: |
            first.mk:2: *** missing 'endif'.  Stop.
          status: 2
          stderr_has: [first.mk]
      - files:
          first.mk: |
            ifdef MAKE
            endif
        expect:
          stdout: |
            all

  - name: target-and-pattern-values
    basis: observed
    makefile: |
      all: ; @echo '[$(v)]'
    files:
      first.mk: |
        %ll: v = pattern
        all: v += own
    env: {MAKEFILES: first.mk}
    expect:
      stdout: |
        [pattern own]

  - name: loses-to-the-environment-under-e
    section: 6.10
    makefile: |
      all: ; @echo '[$(v)]'
    files:
      first.mk: |
        v = first
    env: {MAKEFILES: first.mk, v: outside}
    steps:
      - args: [-e]
        expect:
          stdout: |
            [outside]
      - expect:
          stdout: |
            [first]
