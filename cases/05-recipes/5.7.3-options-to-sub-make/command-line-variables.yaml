section: 5.7.3
rule: Definitions on the command line travel in `MAKEFLAGS` and count as arguments of the sub-make.
cases:
  - name: beats-makefiles-two-levels-down
    cites: [5.7.3/10, 5.7.3/11, 9.5/2, 5.7.1/2, 9.2/8]
    makefile: |
      v = file
      all:
      	@$(MAKE) middle
      middle:
      	@$(MAKE) last
      last:
      	@echo $(v)
    args: [-s, v=given]
    expect:
      stdout: |
        given
  - name: own-argument-wins-from-there-on
    basis: observed
    makefile: |
      all:
      	@$(MAKE) middle v=nearer
      middle:
      	@$(MAKE) last
      last:
      	@echo $(v)
    args: [-s, v=given]
    expect:
      stdout: |
        nearer
  - name: awkward-characters
    cites: [5.7.3/10, 5.7.3/11, 9.5/1, 9.5/13, 9.5/2, 5.7.1/2, 9.2/8]
    makefile: |
      v = file
      all:
      	@$(MAKE) inner
      inner:
      	@printf '%s\n' '$(v)'
    args: [-s, "v=a  b\\c\\ #d -k e=f $$g"]
    expect:
      stdout: |
        a  b\c\ #d -k e=f $g
  - name: reference-is-expanded-in-the-sub-make
    cites: [5.7.3/10, 5.7.3/11, 9.5/13, 5.7.1/2, 3.2/10, 9.5/1]
    makefile: |
      w = outer
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        w = inner
        all:
        	@echo $(v)
    args: [-s, "v=$(w)"]
    expect:
      stdout: |
        inner
  - name: append-is-not-repeated
    basis: observed
    makefile: |
      all:
      	@$(MAKE) inner
      inner:
      	@echo $(v)
    args: [-s, v+=more]
    env: {v: base}
    expect:
      stdout: |
        base more
  - name: override-stays-behind
    cites: [5.7.3/10, 5.7.3/11, 9.5/1, 6.7/2, 5.7.1/2, 3.2/10]
    makefile: |
      override v = forced
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        all:
        	@echo $(v)
    args: [-s, v=given]
    expect:
      stdout: |
        given
  - name: spelling
    rule: In `MAKEFLAGS` the definitions follow `--`, with a backslash before each blank and backslash.
    basis: observed
    makefile: |
      all:
      	@printf '%s\n' "$$MAKEFLAGS"
    args: [-k, "v=a b\\c"]
    expect:
      stdout: |
        k -- v=a\ b\\c
