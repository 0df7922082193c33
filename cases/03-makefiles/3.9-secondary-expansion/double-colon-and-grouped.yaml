section: 3.9
rule: Double-colon rules and rules with grouped targets are expanded a second time too.
cases:
  - name: each-double-colon-rule
    cites: [3.9/28, 4.9/26, 4.13/9, 4.13/11, 10.5.3/26, 5.9/7]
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
    cites: [3.9/4, 4.9/26, 10.5.3/26, 4.10/19]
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
