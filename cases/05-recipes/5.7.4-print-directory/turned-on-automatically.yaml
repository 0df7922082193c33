section: 5.7.4
rule: Directories are reported without `-w` after `-C` and in sub-makes.
cases:
  - name: directory-option
    cites: [5.7.4/2, 5.7.4/3, 9.8/6]
    files:
      sub/Makefile: |
        all:
        	@echo work
    args: [-C, sub]
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}/sub'{{any}}
        work
        {{any}}: Leaving directory {{any}}{{dir}}/sub'{{any}}
      exact: [stdout]
  - name: each-level-even-in-the-same-directory
    cites: [5.7.4/2, 5.7.4/3, 5.7.1/2, 9.2/8]
    makefile: |
      all:
      	@$(MAKE) middle
      middle:
      	@$(MAKE) last
      last:
      	@echo work
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        work
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      exact: [stdout]
  - name: automatic-w-is-not-in-makeflags
    basis: quirk
    note: A sub-make turns on `-w` by itself, so nothing relies on the letter being absent.
    rule: The `-w` that `-C` turns on is not put into `MAKEFLAGS`.
    since: 4.4
    makefile: |
      all:
      	@echo "[$$MAKEFLAGS]"
    args: [-C, .]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        []
        make: Leaving directory '{{dir}}'
