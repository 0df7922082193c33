section: 5.7.3
rule: >-
  MAKEFLAGS holds every option and variable definition while the makefiles are read, and is rebuilt after
  each assignment to it.
cases:
  - name: variable-arguments
    basis: observed
    since: 4.4.1
    makefile: |
      seen := $(filter v=1,$(MAKEFLAGS))
      all: ; @echo '[$(seen)]'
    args: [v=1]
    expect:
      stdout: |
        [v=1]

  - name: variables-from-the-environment
    basis: observed
    since: 4.4.1
    makefile: |
      seen := $(filter v=1,$(MAKEFLAGS))
      all: ; @echo '[$(seen)]'
    env: {MAKEFLAGS: v=1}
    expect:
      stdout: |
        [v=1]

  - name: variables-stay-last-after-an-append
    basis: quirk
    note: This is the exact text that GNU make rebuilds after an append, and makefiles search `MAKEFLAGS` instead of comparing it.
    since: 4.4.1
    makefile: |
      MAKEFLAGS += -k
      seen := $(MAKEFLAGS)
      all: ; @echo '[$(seen)] [$(MAKEFLAGS)]'
    args: [v=1]
    expect:
      stdout: |
        [k -- v=1] [k -- v=1]

  - name: added-letter-joins-the-first-word
    basis: observed
    since: 4.4.1
    makefile: |
      MAKEFLAGS += --keep-going
      seen := $(firstword $(MAKEFLAGS))
      all: ; @echo '[$(seen)]'
    args: [-s]
    expect:
      stdout: |
        [ks]

  - name: job-count
    basis: observed
    since: 4.4
    makefile: |
      seen := $(filter -j%,$(MAKEFLAGS))
      all: ; @echo '[$(seen)]'
    steps:
      - args: [-j3]
        expect:
          stdout: |
            [-j3]
      - args: [-j]
        expect:
          stdout: |
            [-j]

  - name: eval-option
    cites: [5.7.3/7, 5.7.3/8, 9.8/34, 8.2/32, 6.2.2/4]
    erratum: eval-passed-by-long-name
    rule: '`MAKEFLAGS` names `--eval` by its single letter.'
    note: The manual always prefers the single-letter form of an option in `MAKEFLAGS`, which is `-E` here. GNU make writes `--eval`.
    makefile: |
      seen := $(filter --eval%,$(MAKEFLAGS))
      all: ; @echo '[$(seen)]'
    args: [--eval=v=1]
    expect:
      stdout: |
        []
    gnu:
      stdout: |
        [--eval=v=1]

  - name: shell-function-inherits-it
    basis: observed
    since: 4.4.1
    makefile: |
      seen := $(shell echo "$$MAKEFLAGS")
      all: ; @echo '[$(seen)]'
    args: [-k, v=1]
    expect:
      stdout: |
        [k -- v=1]

  - name: make-in-the-shell-function-gets-the-variables
    cites: [8.14/13, 5.7.2/10, 5.7.3/10, 5.7.3/11, 8.14/3, 10.5.3/12, 6.2.2/4, 9.5/2, 8.14/5, 5.7.1/2, 3.2/10]
    rule: A make that `$(shell)` starts gets the command line's variables.
    since: 4.4.1
    makefile: |
      seen := $(shell $(MAKE) -s -f sub.mk)
      all: ; @echo '$(seen)'
    files:
      sub.mk: |
        v = own
        sub: ; @echo '$@ [$(v)]'
    args: [v=1]
    expect:
      stdout: |
        sub [1]

  - name: simple-reassignment-keeps-the-variables
    rule: '`MAKEFLAGS := $(MAKEFLAGS) -k` still passes the command line''s variables down.'
    basis: observed
    makefile: |
      MAKEFLAGS := $(MAKEFLAGS) -k
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        v = own
        sub: ; @echo '$@ [$(v)]'
    args: ['v=a b']
    expect:
      stdout: |
        sub [a b]

  - name: emptied-makeoverrides-then-an-append
    cites: [5.7.3/21, 5.7.2/2, 10.5.3/12, 6.6/3, 9.5/1, 5.7.1/2, 3.2/10]
    rule: An append to `MAKEFLAGS` does not bring back the definitions that an empty `MAKEOVERRIDES` removed.
    makefile: |
      MAKEOVERRIDES =
      MAKEFLAGS += -k
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        v = own
        sub: ; @echo '$@ [$(v)]'
    args: [v=1]
    expect:
      stdout: |
        sub [own]

  - name: dollar-in-a-variable-survives-an-append
    cites: [5.7.3/10, 5.7.3/11, 10.5.3/12, 6.6/3, 9.5/13, 5.7.1/2, 3.2/10, 9.5/1]
    rule: A dollar sign in a command-line value reaches the sub-make after an append to `MAKEFLAGS`.
    makefile: |
      MAKEFLAGS += -k
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '$@ [$(v)]'
    args: ['v=a$$b']
    expect:
      stdout: |
        sub [a$b]

  - name: recipe-that-remakes-a-makefile
    rule: The recipe that remakes a makefile gets `MAKEFLAGS` without `-n`.
    basis: observed
    makefile: |
      include gen.mk
      all: ; @echo '$@'
      gen.mk: ; @echo "[$$MAKEFLAGS]" && touch $@
    args: [-n, -k, v=1]
    expect:
      stdout: |
        [k -- v=1]
        echo 'all'
    writes: [gen.mk]

  - name: options-in-a-define
    since: 3.82
    cites: [5.7.3/33, 6.8/6, 6.8/12, 10.5.3/12, 5.2/9]
    rule: '`define` can add an option to `MAKEFLAGS`.'
    makefile: |
      define MAKEFLAGS +=
      -s
      endef
      all: ; echo $@
    expect:
      stdout: |
        all

  - name: options-from-a-command
    cites: [5.7.3/33, 3.7/14, 3.7/15, 10.5.3/12, 5.2/9, 6.5/19]
    since: 4.0
    rule: '`!=` can put an option into `MAKEFLAGS`.'
    makefile: |
      MAKEFLAGS != echo -s
      all: ; echo $@
    expect:
      stdout: |
        all

  - name: options-by-override
    cites: [5.7.3/33, 6.7/3, 10.5.3/12, 5.2/9, 9.5/1, 6.6/3]
    rule: '`override` can add an option to `MAKEFLAGS`.'
    makefile: |
      override MAKEFLAGS += -s
      all: ; echo $@
    steps:
      - expect:
          stdout: |
            all
      - args: [MAKEFLAGS=k]
        expect:
          stdout: |
            all

  - name: assignment-as-an-argument
    rule: An assignment to `MAKEFLAGS` on the command line sets its options.
    basis: observed
    makefile: |
      all: ; echo $@
    steps:
      - args: [MAKEFLAGS=-s]
        expect:
          stdout: |
            all
      - args: [MAKEFLAGS+=-s]
        expect:
          stdout: |
            all

  - name: target-specific-value-sets-no-option
    rule: A target-specific `MAKEFLAGS` sets no option of the make that reads it.
    basis: quirk
    note: The manual does not say what a target-specific `MAKEFLAGS` does to the running make, and makefiles use it only for sub-makes.
    makefile: |
      all: MAKEFLAGS += -s
      all: ; echo $@
    expect:
      stdout: |
        echo all
        all

  - name: target-specific-value-reaches-a-sub-make
    rule: A target-specific `MAKEFLAGS` reaches the sub-make of that target.
    basis: observed
    makefile: |
      all: MAKEFLAGS += -s
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: ; echo $@
    expect:
      stdout: |
        sub

  - name: undefined-makeflags-keeps-the-options
    since: 3.82
    cites: [5.2/9, 10.5.3/12]
    rule: '`undefine MAKEFLAGS` does not cancel an option of the command line.'
    makefile: |
      undefine MAKEFLAGS
      all: ; echo $@
    args: [-s]
    expect:
      stdout: |
        all
