section: 6.13
rule: A `private` global variable is visible while makefiles are read but in no recipe.
since: 3.82
cases:
  - name: hidden-from-recipes
    cites: [6.13/8, 6.2.2/4, 6.5/12]
    makefile: |
      private v = x
      copy := $(v)
      late = $(v)
      all:
      	@echo '[$(v)] [$(copy)] [$(late)]'
    expect:
      stdout: |
        [] [x] []
  - name: usable-in-rule-lines
    cites: [6.13/8, 10.5.3/12, 6.5/1, 6.5/12]
    makefile: |
      private dep := one
      all: $(dep)
      one:
      	@echo '$@ [$(dep)]'
    expect:
      stdout: |
        one []
  - name: define
    cites: [6.13/6, 6.13/8, 6.8/6, 6.2.2/4, 6.8/8, 6.5/12]
    makefile: |
      private define v
      x
      endef
      copy := $(v)
      all:
      	@echo '[$(v)] [$(copy)]'
    expect:
      stdout: |
        [] [x]
  - name: mark-outlasts-reassignment
    basis: quirk
    note: No real makefile assigns a private global variable a second time without the modifier.
    makefile: |
      private v = 1
      v = 2
      copy := $(v)
      all:
      	@echo '[$(v)] [$(copy)]'
    expect:
      stdout: |
        [] [2]
