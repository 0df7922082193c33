section: 5.7.3
rule: A sub-make that leaves the jobserver does not name it to its own children.
basis: observed
cases:
  - name: forced-to-one-job
    note: GNU make 4.4.1 also warns, but the manual promises the warning only for a number above one.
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
        {{lines}}
