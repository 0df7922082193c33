section: 9.8
rule: With -w make reports its working directory before and after its work.
cases:
  - name: short-w
    makefile: |
      all: ; @echo hi
    args: [-w]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        hi
        make: Leaving directory '{{dir}}'
      exact: [stdout]
  - name: print-directory
    makefile: |
      all: ; @echo hi
    args: [--print-directory]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        hi
        make: Leaving directory '{{dir}}'
      exact: [stdout]
  - name: with-silent
    makefile: |
      all: ; @echo hi
    args: [-sw]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        hi
        make: Leaving directory '{{dir}}'
      exact: [stdout]
  - name: after-an-error
    makefile: |
      all: ; @echo hi; exit 1
    args: [-w]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        hi
        make: Leaving directory '{{dir}}'
      stderr: |
        make: *** [Makefile:1: all] Error 1
      status: 2
      exact: [stdout]
