section: 10.4
rule: A name that only a static pattern rule gives is not an explicit mention.
cases:
  - name: static-prerequisite
    basis: quirk
    note: The manual does not say whether a name that a static pattern gives is mentioned, and no makefile relies on the deletion.
    since: 4.4
    makefile: |
      all: n.z
      %.z: %.k
      	@echo $@
      %.k:
      	@touch $@
      n.other: %.other: %.k
    expect:
      stdout: |
        n.z
        rm n.k
  - name: static-prerequisite-after-secondary-expansion
    basis: quirk
    note: The manual does not say whether a name that a static pattern gives is mentioned, and no makefile relies on the deletion.
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      all: n.other n.z
      %.z: %.k
      	@echo $@
      %.k:
      	@touch $@
      n.other: %.other: $$*.k
    expect:
      stdout: |
        n.z
        rm n.k
  - name: literal-after-secondary-expansion
    basis: quirk
    note: The case wraps both names in a function that changes nothing, to see how GNU make tells them apart.
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      all: n.z
      %.z: $$(subst x,x,fixed.k) $$(subst x,x,%.k)
      	@echo $@
      %.k:
      	@touch $@
    expect:
      stdout: |
        n.z
        rm n.k
    writes: [fixed.k]
  - name: explicit-after-secondary-expansion
    rule: A prerequisite that an explicit rule gets from a second expansion is not intermediate.
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      all: first n.z
      first: $$(name)
      name = n.k
      %.z: %.k
      	@echo $@
      %.k:
      	@touch $@
    expect:
      stdout: |
        n.z
    writes: [n.k]
