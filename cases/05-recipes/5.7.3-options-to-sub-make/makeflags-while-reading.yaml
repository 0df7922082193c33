section: 5.7.3
rule: >-
  MAKEFLAGS holds every option and variable definition while the makefiles are read, and is rebuilt after
  each assignment to it.
basis: observed
cases:
  - name: variable-arguments
    since: 4.4
    makefile: |
      seen := $(filter v=1,$(MAKEFLAGS))
      all: ; @echo '[$(seen)]'
    args: [v=1]
    expect:
      stdout: |
        [v=1]

  - name: variables-from-the-environment
    since: 4.4
    makefile: |
      seen := $(filter v=1,$(MAKEFLAGS))
      all: ; @echo '[$(seen)]'
    env: {MAKEFLAGS: v=1}
    expect:
      stdout: |
        [v=1]

  - name: variables-stay-last-after-an-append
    since: 4.4
    makefile: |
      MAKEFLAGS += -k
      seen := $(MAKEFLAGS)
      all: ; @echo '[$(seen)] [$(MAKEFLAGS)]'
    args: [v=1]
    expect:
      stdout: |
        [k -- v=1] [k -- v=1]

  - name: added-letter-joins-the-first-word
    since: 4.4
    makefile: |
      MAKEFLAGS += --keep-going
      seen := $(firstword $(MAKEFLAGS))
      all: ; @echo '[$(seen)]'
    args: [-s]
    expect:
      stdout: |
        [ks]

  - name: job-count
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
    makefile: |
      seen := $(filter --eval%,$(MAKEFLAGS))
      all: ; @echo '[$(seen)]'
    args: [--eval=v=1]
    expect:
      stdout: |
        [--eval=v=1]

  - name: shell-function-inherits-it
    since: 4.4
    makefile: |
      seen := $(shell echo "$$MAKEFLAGS")
      all: ; @echo '[$(seen)]'
    args: [-k, v=1]
    expect:
      stdout: |
        [k -- v=1]

  - name: make-in-the-shell-function-gets-the-variables
    since: 4.4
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
    makefile: |
      define MAKEFLAGS +=
      -s
      endef
      all: ; echo $@
    expect:
      stdout: |
        all

  - name: options-from-a-command
    makefile: |
      MAKEFLAGS != echo -s
      all: ; echo $@
    expect:
      stdout: |
        all

  - name: options-by-override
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
    makefile: |
      all: MAKEFLAGS += -s
      all: ; echo $@
    expect:
      stdout: |
        echo all
        all

  - name: target-specific-value-reaches-a-sub-make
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
    makefile: |
      undefine MAKEFLAGS
      all: ; echo $@
    args: [-s]
    expect:
      stdout: |
        all
