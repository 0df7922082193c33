section: 3.9
rule: Double-colon rules and rules with grouped targets are expanded a second time too.
cases:
  - name: each-double-colon-rule
    makefile: |
      .SECONDEXPANSION:
      all:: $$@.one
      	@echo first $^
      all:: $$@.two
      	@echo second $^
      all.one all.two: ;
    expect:
      stdout: |
        first all.one
        second all.two

  - name: grouped-targets
    makefile: |
      .SECONDEXPANSION:
      left right &: $$(source)
      	@echo once from $^
      source = input
    files:
      input: ""
    expect:
      stdout: |
        once from input
