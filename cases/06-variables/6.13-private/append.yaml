section: 6.13
rule: A private value is left out of what a prerequisite's `+=` builds on.
since: 3.82
cites: [6.13/8, 6.6/6, 6.11/4]
cases:
  - name: private-append
    basis: observed
    makefile: |
      v = g
      top: private v += t
      top: dep
      top dep:
      	@echo '$@ $(v)'
    expect:
      stdout: |
        dep g
        top g t
  - name: prerequisite-append-skips-it
    basis: observed
    since: 4.0
    makefile: |
      v = g
      top: private v = t
      dep: v += d
      top: dep
      dep:
      	@echo '$(v)'
    expect:
      stdout: |
        g d
  - name: target-append-skips-a-private-global
    since: 4.0
    makefile: |
      private v = g
      all: v += x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
