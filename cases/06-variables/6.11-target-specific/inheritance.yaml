section: 6.11
rule: Prerequisites, and theirs in turn, inherit a target-specific value unless they set their own.
cases:
  - name: through-several-levels
    cites: [6.11/15, 6.11/16, 6.13/1, 4.3/2]
    makefile: |
      top: v = x
      top: mid
      mid: low
      low:
      	@echo '$(v)'
    expect:
      stdout: |
        x
  - name: nearest-value-wins
    cites: [6.11/15, 10.5.3/12, 4.3/2]
    makefile: |
      top: v = outer
      mid: v = inner
      top: mid
      mid: low
      top mid low:
      	@echo '$@ $(v)'
    expect:
      stdout: |
        low inner
        mid inner
        top outer
  - name: not-when-built-directly
    cites: [6.11/5, 6.13/2, 6.13/3, 9.2/8, 4.3/2, 6.5/12]
    makefile: |
      top: v = x
      top: dep
      dep:
      	@echo '[$(v)]'
    args: [dep]
    expect:
      stdout: |
        []
  - name: order-only-prerequisite
    cites: [6.11/15, 4.3/5]
    makefile: |
      top: v = x
      top: | dep
      dep:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
  - name: through-an-implicit-chain
    cites: [6.11/15, 10.4/17, 10.5.3/12, 10.5.1/8, 10.4/6, 10.4/7, 10.4/15]
    makefile: |
      all: v = x
      all: f.out
      %.out: %.mid
      	@echo '$@ $(v)'
      %.mid: %.src
      	@echo '$@ $(v)'; touch $@
    files:
      f.src: ""
    expect:
      stdout: |
        f.mid x
        f.out x
        rm {{any}}f.mid
  - name: inherited-value-expands-in-the-prerequisite
    cites: [6.11/15, 6.2.1/3, 6/5, 10.5.3/12, 4.3/2]
    makefile: |
      top: v = $@ $(w)
      top: w = outer
      dep: w = inner
      top: dep
      top dep:
      	@echo '$(v)'
    expect:
      stdout: |
        dep inner
        top outer
