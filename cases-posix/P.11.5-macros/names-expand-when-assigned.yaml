section: P.11.5
rule: Macros before the equals sign are expanded at the definition.
cases:
  - name: whole-name
    makefile: |
      .POSIX:
      N = V
      $(N) = value
      N = W
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [value]
  - name: part-of-a-name
    makefile: |
      .POSIX:
      N = one
      V_$(N) = first
      N = two
      V_$(N) = second
      all:
      	@echo $(V_one) $(V_two)
    expect:
      stdout: |
        first second
  - name: through-another-macro
    makefile: |
      .POSIX:
      N = $(M)
      M = V
      $(N) = value
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [value]
