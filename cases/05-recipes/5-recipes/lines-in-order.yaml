section: 5
rule: The lines of a recipe run one after another, from top to bottom.
cites: [5/1]
cases:
  - name: each-line-sees-the-last
    makefile: |
      all:
      	@echo first >log
      	@echo second >>log
      	@cat log
    expect:
      stdout: |
        first
        second
    writes: [log]
  - name: stays-serial-under-j
    makefile: |
      all:
      	@mkdir made
      	@echo inside >made/file
      	@cat made/file
    args: [-j4]
    expect:
      stdout: |
        inside
    writes: [made/file]
