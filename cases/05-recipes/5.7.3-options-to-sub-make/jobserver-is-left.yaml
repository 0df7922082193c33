section: 5.7.3
rule: A sub-make that leaves the jobserver does not name it to its own children.
basis: observed
cases:
  - name: forced-to-one-job
    makefile: |
      all:
      	@$(MAKE) -s -j1 inner
      inner:
      	@echo '[$(filter --jobserver%,$(MAKEFLAGS))]'
    args: [-j2]
    expect:
      stdout: |
        []
      stderr: |
        make[1]: warning: -j1 forced in submake: resetting jobserver mode.
