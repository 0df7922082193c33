section: 9.8
rule: "`-p` shows each variable and rule in a form that says how it was defined."
basis: observed
cases:
  - name: automatic-variable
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
    makefile: |
      v :=
      all: ; @:
    args: [-p]
    expect:
      stdout: "{{lines}}\nv := \n{{lines}}\n"
  - name: private-pattern-value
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
