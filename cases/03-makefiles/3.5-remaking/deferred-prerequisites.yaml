section: 3.5
rule: A double-colon rule with deferred prerequisites may remake a makefile.
cites: [3.5/5, 3.5/6, 3.5/14, 3.9/4, 10.5.3/12, 3.3/25, 3.3/22, 4.13/6]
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
