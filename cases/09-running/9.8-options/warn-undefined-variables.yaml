section: 9.8
rule: With --warn-undefined-variables each expanded reference to an undefined variable draws a warning.
cases:
  - name: in-a-recipe
    cites: [9.8/119, 6.5/12]
    makefile: |
      all:
      	@echo '[$(ghost)]'
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        []
      stderr: |
        Makefile:2: warning: undefined variable 'ghost'
  - name: while-reading-each-time
    cites: [9.8/119, 6.5/12, 6.2.2/4, 6.1/1]
    makefile: |
      v := $(ghost)${ghost}
      all: ; @echo hi
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        hi
      stderr: |
        Makefile:1: warning: undefined variable 'ghost'
        Makefile:1: warning: undefined variable 'ghost'
  - name: substitution-reference
    cites: [9.8/119, 6.3.1/2, 6.5/12]
    makefile: |
      all: ; @echo '[$(ghost:a=b)]'
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        []
      stderr: |
        Makefile:1: warning: undefined variable 'ghost'
  - name: empty-is-defined
    basis: observed
    makefile: |
      v =
      all: ; @echo '[$(v)]'
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        []
      exact: [stderr]
  - name: unexpanded-reference
    basis: observed
    makefile: |
      v = $(ghost)
      ifdef ghost
      endif
      w += 1
      all: ; @echo hi
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        hi
      exact: [stderr]
  - name: empty-automatic-variables
    basis: observed
    makefile: |
      all: ; @echo '[$<$^$*$%$|]'
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        []
      exact: [stderr]
  - name: call
    basis: observed
    makefile: |
      all: ; @echo '[$(call ghost)]'
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        []
      stderr: |
        Makefile:1: warning: undefined variable 'ghost'
      stderr_has: [ghost]
  - name: off-by-default
    basis: observed
    makefile: |
      all: ; @echo '[$(ghost)]'
    expect:
      stdout: |
        []
      exact: [stderr]
