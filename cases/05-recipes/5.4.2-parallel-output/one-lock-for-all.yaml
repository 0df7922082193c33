section: 5.4.2
rule: Sub-makes share the lock that keeps output together.
basis: observed
cases:
  - name: same-name-in-the-sub-make
    since: 4.4
    makefile: |
      lock = $(filter --sync-mutex%,$(MAKEFLAGS))
      all:
      	@$(MAKE) -s inner outer='$(lock)'
      inner:
      	@test -n '$(outer)' && test '$(outer)' = '$(lock)' && echo shared
    args: [-j2, -O]
    expect:
      stdout: |
        shared
