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
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      files:
        out: |
          ran
      exact: [stdout]
