section: 5.4.2
rule: The failure of a line that runs make is not held back, any more than its output.
since: 4.2
basis: observed
cases:
  - name: no-directory-notices-around-it
    makefile: |
      all:
      	@$(MAKE) --no-print-directory inner
      inner:
      	@echo inner; exit 3
    args: [-j2, -Oline, -w]
    expect:
      stdout: |
        inner
      stderr: |
        make[1]: *** [Makefile:4: inner] Error 3
        make: *** [Makefile:2: all] Error 2
      status: 2
      exact: [stdout]
