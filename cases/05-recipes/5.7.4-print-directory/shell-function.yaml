section: 5.7.4
rule: The directory is named before `$(shell)` runs a command.
basis: quirk
cases:
  - name: no-other-output
    note: The manual has `-q` print nothing and `-w` print two lines. GNU make prints them here only because `$(shell)` starts a command.
    since: 4.0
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
