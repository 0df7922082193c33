section: 3.1
rule: A carriage return directly before a newline is dropped.
cases:
  - name: values-rules-and-recipes
    basis: observed
    makefile: |
      x = 1{{x0D}}
      {{x0D}}
      all: dep{{x0D}}
      	echo '[$(x)]' end{{x0D}}
      dep:{{x0D}}
    expect:
      stdout: |
        echo '[1]' end
        [1] end

  - name: continuations
    basis: observed
    makefile: |
      x = a \{{x0D}}
        b{{x0D}}
      all:{{x0D}}
      	@echo '[$(x)]' \{{x0D}}
      	  c{{x0D}}
    expect:
      stdout: |
        [a b] c

  - name: directives
    basis: observed
    makefile: |
      define x{{x0D}}
      a{{x0D}}
      endef{{x0D}}
      ifeq ($(x),a){{x0D}}
      y = equal{{x0D}}
      endif{{x0D}}
      all:{{x0D}}
      	@echo '[$(y)]'{{x0D}}
    expect:
      stdout: |
        [equal]

  - name: other-carriage-returns-stay
    basis: quirk
    note: A carriage return that ends no line is damage, and no makefile relies on keeping it.
    makefile: |
      x = a{{x0D}}b{{x0D}}{{x0D}}
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [a{{x0D}}b{{x0D}}]
