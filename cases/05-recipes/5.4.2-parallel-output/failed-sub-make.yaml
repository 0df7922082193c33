section: 5.4.2
rule: The failure of a line that runs make is not held back, any more than its output.
since: 4.2
cites: [5.7.4/2, 9.8/110, 5.5/3, 5.7.1/2, 9.2/8, 9/7, 9/8]
cases:
  - name: no-directory-notices-around-it
    note: The manual has `-w` print a line before anything else and one at the end. Under `-O`, GNU make prints them only around output that it held back, and so here not at all. The case is named for GNU make's side.
    erratum: output-sync-omits-directory
    rule: '`-w` prints its two messages under `-O` too, also if every recipe line is recursive.'
    makefile: |
      all:
      	@$(MAKE) --no-print-directory inner
      inner:
      	@echo inner; exit 3
    args: [-j2, -Oline, -w]
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        {{lines}}
        inner
        {{lines}}
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      stderr: |
        make[1]: *** [Makefile:4: inner] Error 3
        make: *** [Makefile:2: all] Error 2
      status: 2
      exact: [stdout]
    gnu:
      stdout: |
        inner
