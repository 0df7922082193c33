section: 3.4
rule: >-
  What a file of `MAKEFILES` sets holds for the makefile that is read after it.
cases:
  - name: conditional-assignment-and-export
    cites: [3.4/1, 6.2.4/2, 5.7.2/19, 5.7.2/3, 5.7.2/16]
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
    cites: [3.4/1, 6.7/3, 9.5/1, 6.6/3]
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
    basis: quirk
    note: The manual takes `MAKEFILES` from the environment. GNU make happens to read it after `--eval`, and nothing relies on that.
    since: 4.3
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
    cites: [3.4/1, 5.7.2/17, 3.2/10, 5.7.1/2, 6.5/12, 5.7.2/5]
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
    since: 3.82
    cites: [3.4/1, 5.3.1/4, 5.3.1/12, 5.3.1/7]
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
    note: The manual forbids a conditional that spans makefiles, but does not say that make reports it.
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
    cites: [3.4/1, 6.10/3, 6.10/4, 6.10/2]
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
