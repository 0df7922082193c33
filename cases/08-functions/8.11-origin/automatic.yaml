section: 8.11
rule: >-
  `origin` says `automatic` for the automatic variables of a recipe.
cases:
  - name: in-a-recipe
    cites: [8.11/16]
    makefile: |
      all:
      	@echo '[$(origin @) $(origin <) $(origin ^) $(origin *)]'
    expect:
      stdout: |
        [automatic automatic automatic automatic]

  - name: directory-and-file-forms
    cites: [8.11/16, 10.5.3/45, 10.5.3/46]
    makefile: |
      all:
      	@echo '[$(origin @D) $(origin <F)]'
    expect:
      stdout: |
        [automatic automatic]

  - name: outside-a-recipe
    cites: [8.11/8, 7.2/45, 10.5.3/6]
    makefile: |
      v := $(origin @)
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [undefined]

  - name: foreach-variable
    basis: quirk
    note: GNU make happens to call the variable of `foreach` automatic, and no makefile asks.
    makefile: |
      all:
      	@echo '[$(foreach w,a,$(origin w))]'
    expect:
      stdout: |
        [automatic]
