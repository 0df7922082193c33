section: 9.8
rule: "`-p` shows each variable and rule in a form that says how it was defined."
cases:
  - name: automatic-variable
    basis: quirk
    note: How GNU make defines `@F` is internal to it.
    makefile: |
      all: ; @:
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        # automatic
        @F = $(notdir $@)
        {{lines}}
  - name: simple-variable-of-two-lines
    basis: quirk
    note: GNU make prints this value in a form that cannot be read back, and no tool relies on that.
    since: 3.82
    makefile: |
      define v :=
      one
      two
      endef
      all: ; @:
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        v := one
        two
        {{lines}}
  - name: empty-variable
    basis: quirk
    note: The case pins the blank that follows the operator.
    makefile: |
      v :=
      all: ; @:
    args: [-p]
    expect:
      stdout: "{{lines}}\nv := \n{{lines}}\n"
  - name: private-pattern-value
    basis: quirk
    note: No tool parses the comments in which `-p` shows a pattern-specific value.
    since: 4.0
    makefile: |
      %.x: private v = 1
      all: ; @:
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        %.x :
        # makefile private (from 'Makefile', line 1)
        # v := 1
        {{lines}}
  - name: deferred-prerequisites
    basis: quirk
    note: This shows only that GNU make delays the second expansion of a target that it does not need.
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      all: ; @:
      other: $$(later)
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        other: $(later)
        {{lines}}
  - name: recipe-of-two-lines
    basis: observed
    makefile: |
      all:
      	@: one \
      	two
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        	@: one \
        	two
        {{lines}}
