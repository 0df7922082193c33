section: 6.13
rule: An exported private value is in the environment of its own target only.
cases:
  - name: prerequisite-does-not-get-it
    since: 4.4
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
    since: 4.4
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
    since: 4.4
    makefile: |
      private export v = x
      all:
      	@echo "[$${v-unset}]"
    expect:
      stdout: |
        [unset]
