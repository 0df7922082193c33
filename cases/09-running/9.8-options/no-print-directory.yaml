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
    cites: [9.8/115, 5.7.4/4, 9.8/6]
    makefile: |
      all: ; @echo hi
      top: ; @$(MAKE) all
    args: [--no-print-directory, -C, .]
    expect:
      stdout: |
        hi
      exact: [stdout]
  - name: in-sub-make
    cites: [9.8/115, 5.7.4/4, 9.2/8, 5.7.1/2, 9.8/114, 5.7.3/1, 5.7.3/5, 5.7.3/7]
    makefile: |
      all: ; @echo hi
      top: ; @$(MAKE) all
    args: [--no-print-directory, top]
    expect:
      stdout: |
        hi
      exact: [stdout]
  - name: later-w-wins
    cites: [9.8/114]
    erratum: later-w-prints-directory
    note: The manual has `--no-print-directory` disable the printing under `-w`, in any order. Since 4.4, GNU make obeys the last of the two.
    since: 4.2
    makefile: |
      all: ; @echo hi
      top: ; @$(MAKE) all
    args: [--no-print-directory, -w]
    expect:
      stdout: |
        hi
      exact: [stdout]
    gnu:
      stdout: |
        make: Entering directory '{{dir}}'
        hi
        make: Leaving directory '{{dir}}'
