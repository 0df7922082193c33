section: 5.7.4
rule: The directory is named before `$(shell)` runs a command.
basis: observed
cases:
  - name: no-other-output
    makefile: |
      v := $(shell echo ran >out)
      all:
      	@:
    args: [-wq, Makefile]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        make: Leaving directory '{{dir}}'
      files:
        out: |
          ran
      exact: [stdout]
