section: 5.4.2
rule: What make prints while it reads the makefiles is one group of output.
basis: observed
cases:
  - name: between-directory-notices
    makefile: |
      $(info first)
      $(info second)
      all: ; @echo recipe
    args: [-j2, -Otarget, -w]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        first
        second
        make: Leaving directory '{{dir}}'
        make: Entering directory '{{dir}}'
        recipe
        make: Leaving directory '{{dir}}'
      exact: [stdout]
  - name: shown-after-an-error
    makefile: |
      $(info first)
      $(error stop)
    args: [-j2, -Otarget]
    expect:
      stdout: |
        first
      stderr: |
        Makefile:2: *** stop.  Stop.
      status: 2
