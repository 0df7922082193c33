section: 5.7.4
rule: Directories are reported without `-w` after `-C` and in sub-makes.
cases:
  - name: directory-option
    files:
      sub/Makefile: |
        all:
        	@echo work
    args: [-C, sub]
    expect:
      stdout: |
        make: Entering directory '{{dir}}/sub'
        work
        make: Leaving directory '{{dir}}/sub'
      exact: [stdout]
  - name: each-level-even-in-the-same-directory
    makefile: |
      all:
      	@$(MAKE) middle
      middle:
      	@$(MAKE) last
      last:
      	@echo work
    expect:
      stdout: |
        make[1]: Entering directory '{{dir}}'
        make[2]: Entering directory '{{dir}}'
        work
        make[2]: Leaving directory '{{dir}}'
        make[1]: Leaving directory '{{dir}}'
      exact: [stdout]
  - name: automatic-w-is-not-in-makeflags
    basis: observed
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
