section: 6.14
rule: An existing file that is no target cannot be made once it has a missing `.EXTRA_PREREQS` of its own.
basis: quirk
since: 4.3
cases:
  - name: there-is-no-rule-for-it
    note: The extra prerequisite makes the file out of date, but does not make it a target as a rule would.
    makefile: |
      all: src
      src: .EXTRA_PREREQS = tool
      tool: ; @echo $@
    files: {src: ""}
    expect:
      stdout: |
        tool
      stderr: |
        make: *** No rule to make target 'src', needed by 'all'.  Stop.
      status: 2
