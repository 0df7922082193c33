section: 7.2
rule: Conditionals nest, and each `else` and `endif` belongs to the innermost open one.
cases:
  - name: inner-else
    cites: [7.2/2, 7.2/7, 7.2/42, 7.1/10, 7.2/12, 6.6/3]
    makefile: |
      ifeq (a,a)
        ifeq (a,b)
          r += inner-if
        else
          r += inner-else
        endif
        r += after
      else
        r += outer-else
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [inner-else after]
  - name: skipped-outer-disables-all-inner-branches
    cites: [7.2/2, 7.2/7, 7.2/42, 7.2/12, 6.6/3]
    makefile: |
      ifeq (a,b)
        ifeq (a,b)
        else ifeq (a,a)
          r += inner-else-if
        else
          r += inner-else
        endif
        r += after
      else
        r += outer-else
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [outer-else]
