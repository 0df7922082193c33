section: 10.4
rule: A name that only a static pattern rule gives is not an explicit mention.
basis: observed
cases:
  - name: static-prerequisite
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
