section: 7.2
rule: The arguments are split at the first comma outside nested parentheses, before they are expanded.
cases:
  - name: commas-in-function-calls
    makefile: |
      ifeq ($(subst a,b,aa),$(subst c,b,cc))
      r = yes
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: comma-and-parenthesis-from-a-value
    makefile: |
      v = a,b)
      ifeq ($(v),$(v))
      r = yes
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: balanced-parentheses
    basis: observed
    makefile: |
      ifeq ((a,b),(a,b))
      r = yes
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: later-commas-belong-to-the-second
    basis: observed
    makefile: |
      v = a,b
      ifeq ($(v),a,b)
      r = yes
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
