section: 5.7.4
rule: >-
  `-s` and `--no-print-directory` stop the automatic reports, but `-s` does not stop an explicit `-w`.
cases:
  - name: silent-at-both-levels
    files:
      sub/Makefile: |
        all:
        	$(MAKE) inner
        inner:
        	echo work
    args: [-s, -C, sub]
    expect:
      stdout: |
        work
      exact: [stdout]
  - name: set-by-the-parent-makefile
    makefile: |
      MAKEFLAGS += --no-print-directory
      all:
      	@$(MAKE) -C sub
    files:
      sub/Makefile: |
        all:
        	@echo work
    expect:
      stdout: |
        work
      exact: [stdout]
  - name: explicit-w-is-inherited-despite-s
    makefile: |
      all:
      	$(MAKE) inner
      inner:
      	echo work
    args: [-s, -w]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        make[1]: Entering directory '{{dir}}'
        work
        make[1]: Leaving directory '{{dir}}'
        make: Leaving directory '{{dir}}'
      exact: [stdout]
