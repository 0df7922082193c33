section: 6.11
rule: A target-specific value that `eval` sets is in effect from then on.
cases:
  - name: in-the-recipe-of-its-own-target
    basis: observed
    makefile: |
      all:
      	@echo '$(eval all: v = set)[$(v)]'
    expect:
      stdout: |
        [set]
  - name: for-the-prerequisites-that-remain
    basis: quirk
    note: No real makefile has one prerequisite's recipe set a target-specific value of its parent.
    makefile: |
      all: first second
      first:
      	@echo '$@ [$(v)]$(eval all: v = set)'
      second:
      	@echo '$@ [$(v)]'
    expect:
      stdout: |
        first []
        second [set]
  - name: sees-the-variable-of-a-loop
    basis: observed
    makefile: |
      $(foreach name,a b,$(eval $(name): v := <$$(name)>))
      all: a b
      a b:
      	@echo '$(v)'
    expect:
      stdout: |
        <a>
        <b>
