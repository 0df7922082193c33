section: 6.11
rule: The modifiers of a target-specific `?=` do not change the global variable that it finds.
cites: [6.11/7, 10.5.3/12, 6.2.4/2, 5.7.2/16, 9.2/9, 6.11/4]
cases:
  - name: export-is-for-one-target
    erratum: target-modifier-marks-global
    note: >-
      The manual applies a modifier to this instance of the variable only. When `?=` finds a global
      variable, GNU make applies the modifier to that, for all targets.
    makefile: |
      v = global
      one: export v ?= unused
      one two:
      	@echo "$@ [$$v]"
    args: [one, two]
    expect:
      stdout: |
        one [global]
        two []
    gnu:
      stdout: |
        one [global]
        two [global]
