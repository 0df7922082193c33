section: 8.11
rule: >-
  `origin` says `automatic` for the automatic variables of a recipe.
cases:
  - name: in-a-recipe
    makefile: |
      all:
      	@echo '[$(origin @) $(origin <) $(origin ^) $(origin *)]'
    expect:
      stdout: |
        [automatic automatic automatic automatic]

  - name: directory-and-file-forms
    makefile: |
      all:
      	@echo '[$(origin @D) $(origin <F)]'
    expect:
      stdout: |
        [automatic automatic]

  - name: outside-a-recipe
    basis: observed
    makefile: |
      v := $(origin @)
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [undefined]

  - name: foreach-variable
    basis: observed
    makefile: |
      all:
      	@echo '[$(foreach w,a,$(origin w))]'
    expect:
      stdout: |
        [automatic]
