section: 3.5
rule: A double-colon rule with deferred prerequisites may remake a makefile.
basis: observed
cases:
  - name: has-prerequisites-after-all
    makefile: |
      .SECONDEXPANSION:
      all:
      	@echo '[$(v)]'
      -include part
      part:: $$(source)
      	@echo v = made >$@
      source = in
    files: {in: {age: 30}}
    expect:
      stdout: |
        [made]
    writes: [part]
