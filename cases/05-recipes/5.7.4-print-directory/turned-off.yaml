section: 5.7.4
rule: >-
  `-s` and `--no-print-directory` stop the automatic reports, but `-s` does not stop an explicit `-w`.
cases:
  - name: silent-at-both-levels
    cites: [5.7.4/4, 5.7.3/1, 9.8/6, 5.2/9, 5.7.3/5, 5.7.1/2, 9.2/8]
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
    cites: [5.7.4/4, 5.7.3/5, 5.7.3/33, 6.6/3, 5.7.3/42, 5.7.3/4, 5.7.1/2, 9.8/6]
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
    cites: [5.7.4/2, 5.7.4/4, 5.7.3/2, 5.7.3/5, 5.7.1/2, 9.2/8, 5.2/9, 5.7.3/1]
    makefile: |
      all:
      	$(MAKE) inner
      inner:
      	echo work
    args: [-s, -w]
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        work
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      exact: [stdout]
