section: 7.2
rule: The arguments are split at the first comma outside nested parentheses, before they are expanded.
cases:
  - name: commas-in-function-calls
    cites: [7.1/6, 7.1/7, 8.1/2, 7.2/12, 8.2/2]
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
    cites: [7.2/11, 7.2/12]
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
    basis: quirk
    note: GNU make 4.4.1 lets plain parentheses hide a comma here, and its development tree no longer does.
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
  - name: comma-in-a-call-with-braces
    cites: [7.2/11, 8.1/2, 8.1/3, 7.2/12, 8.2/2]
    erratum: conditional-splits-braces
    note: The manual allows a call in braces wherever a reference may stand. GNU make ends the first argument of `ifeq` at a comma inside it.
    makefile: |
      ifeq (b,${subst a,b,a})
      r = second
      endif
      all:
      	@echo '[$(r)]'
    steps:
      - expect:
          stdout: |
            [second]
      - makefile: |
          ifeq (${subst a,b,a},b)
          r = first
          endif
          all:
          	@echo '[$(r)]'
        expect:
          stdout: |
            [first]
        gnu:
          stdout: ""
          stderr: |
            Makefile:1: *** unterminated call to function 'subst': missing '}'.  Stop.
          status: 2
