section: 6.11
rule: Prerequisites, and theirs in turn, inherit a target-specific value unless they set their own.
cases:
  - name: through-several-levels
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
    makefile: |
      top: v = x
      top: | dep
      dep:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
  - name: through-an-implicit-chain
    makefile: |
      all: v = x
      all: f.out
      %.out: %.mid
      	@echo '$@ $(v)'
      %.mid: %.src
      	@echo '$@ $(v)'
    files:
      f.src: ""
    expect:
      stdout: |
        f.mid x
        f.out x
        {{lines}}
  - name: inherited-value-expands-in-the-prerequisite
    basis: observed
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
