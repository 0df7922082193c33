section: 9.8
rule: With -w make reports its working directory before and after its work.
cases:
  - name: short-w
    cites: [9.8/110, 5.7.4/2]
    makefile: |
      all: ; @echo hi
    args: [-w]
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        hi
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      exact: [stdout]
  - name: print-directory
    cites: [9.8/110, 5.7.4/2]
    makefile: |
      all: ; @echo hi
    args: [--print-directory]
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        hi
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      exact: [stdout]
  - name: with-silent
    cites: [9.8/110, 5.7.4/2, 5.7.4/4]
    makefile: |
      all: ; @echo hi
    args: [-sw]
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        hi
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      exact: [stdout]
  - name: after-an-error
    since: 4.2
    basis: observed
    makefile: |
      all: ; @echo hi; exit 1
    args: [-w]
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        hi
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      stderr: |
        make: *** [Makefile:1: all] Error 1
      status: 2
      exact: [stdout]
