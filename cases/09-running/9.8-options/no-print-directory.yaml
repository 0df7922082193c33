section: 9.8
rule: The --no-print-directory option turns the directory reports off.
cases:
  - name: after-w
    cites: [9.8/114]
    makefile: |
      all: ; @echo hi
      top: ; @$(MAKE) all
    args: [-w, --no-print-directory]
    expect:
      stdout: |
        hi
      exact: [stdout]
  - name: with-directory-option
    cites: [9.8/115, 5.7.4/4]
    makefile: |
      all: ; @echo hi
      top: ; @$(MAKE) all
    args: [--no-print-directory, -C, .]
    expect:
      stdout: |
        hi
      exact: [stdout]
  - name: in-sub-make
    cites: [9.8/115, 5.7.4/4]
    makefile: |
      all: ; @echo hi
      top: ; @$(MAKE) all
    args: [--no-print-directory, top]
    expect:
      stdout: |
        hi
      exact: [stdout]
  - name: later-w-wins
    basis: observed
    since: 4.4
    makefile: |
      all: ; @echo hi
      top: ; @$(MAKE) all
    args: [--no-print-directory, -w]
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        hi
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      exact: [stdout]
