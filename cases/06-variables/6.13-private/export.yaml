section: 6.13
rule: An exported private value is in the environment of its own target only.
cases:
  - name: prerequisite-does-not-get-it
    cites: [6.11/7, 6.13/7, 10.5.3/12, 5.7.2/16, 6.11/4, 4.3/2]
    since: 4.4.1
    makefile: |
      top: private export v = x
      top: dep
      top dep:
      	@echo "$@ [$${v-unset}]"
    expect:
      stdout: |
        dep [unset]
        top [x]
  - name: prerequisite-gets-the-exported-global
    cites: [6.11/7, 6.13/7, 5.7.2/19, 10.5.3/12, 6.11/4, 4.3/2]
    since: 4.4.1
    makefile: |
      export v = global
      top: private export v = x
      top: dep
      top dep:
      	@echo "$@ [$$v]"
    expect:
      stdout: |
        dep [global]
        top [x]
  - name: private-global
    cites: [6.13/8, 5.7.2/16]
    since: 4.4.1
    makefile: |
      private export v = x
      all:
      	@echo "[$${v-unset}]"
    expect:
      stdout: |
        [unset]
  - name: pattern-specific-value
    cites: [6.13/6, 6.13/7, 6.12/5, 6.11/7, 5.7.2/16, 6.12/2]
    since: 3.82
    erratum: private-not-exported
    note: >-
      The manual makes a private pattern-specific value visible to its own target, and lets `export` have
      its normal effect (6.11). GNU make leaves it out of that target's environment.
    makefile: |
      %.x: private export v = mine
      a.x:
      	@echo "[$$v] [$(v)]"
    expect:
      stdout: |
        [mine] [mine]
    gnu:
      stdout: |
        [] [mine]
  - name: shell-function-in-a-loop
    cites: [6.11/7, 6.13/7, 8.14/13, 8.6/6, 8.6/9, 8.14/3, 8.14/5, 6.11/4]
    since: 4.4
    erratum: private-not-exported
    makefile: |
      all: private export v = mine
      all:
      	@echo "[$(shell echo $$v)] [$(foreach i,1,$(shell echo $$v))]"
    expect:
      stdout: |
        [mine] [mine]
    gnu:
      stdout: |
        [mine] []
  - name: later-values-are-still-inherited
    cites: [6.11/7, 6.11/15, 6.13/7, 5.7.2/16, 4.3/2]
    since: 4.4.1
    makefile: |
      top: private export a = 1
      top: export b = 2
      top: dep
      dep:
      	@echo "[$$a] [$$b]"
    expect:
      stdout: |
        [] [2]
  - name: later-double-colon-rule
    cites: [6.11/7, 6.13/7, 5.7.2/16, 4.13/11, 6.11/4]
    since: 3.82
    erratum: private-not-exported
    makefile: |
      all: private export v = mine
      all::
      	@echo "1 [$$v] [$(v)]"
      all::
      	@echo "2 [$$v] [$(v)]"
    expect:
      stdout: |
        1 [mine] [mine]
        2 [mine] [mine]
    gnu:
      stdout: |
        1 [mine] [mine]
        2 [] [mine]
