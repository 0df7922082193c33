section: 5.4.2
rule: Sub-makes share the lock that keeps output together.
basis: quirk
cases:
  - name: same-name-in-the-sub-make
    note: '`--sync-mutex` is GNU make''s internal way to share the lock, and the manual does not name it.'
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
