section: P.11.5
rule: References inside the name of a reference are expanded first.
cases:
  - name: whole-name
    makefile: |
      .POSIX:
      N = V
      V = value
      all:
      	@echo $($(N)) ${${N}} $(${N}) $($N)
    expect:
      stdout: |
        value value value value

  - name: parts-of-a-name
    makefile: |
      .POSIX:
      A = x
      B = y
      V_x_y = value
      all:
      	@echo $(V_$(A)_$(B))
    expect:
      stdout: |
        value

  - name: three-levels
    makefile: |
      .POSIX:
      A = B
      B = C
      C = value
      all:
      	@echo $($($(A)))
    expect:
      stdout: |
        value

  - name: with-a-substitution
    makefile: |
      .POSIX:
      N = 1
      V1 = a.c b.c
      all:
      	@echo $(V$(N):.c=.o) $(V$(N):%.c=%.h)
    expect:
      stdout: |
        a.o b.o a.h b.h

  - name: substitution-inside-the-name
    makefile: |
      .POSIX:
      N = V.c
      V.o = value
      all:
      	@echo $($(N:.c=.o))
    expect:
      stdout: |
        value

  - name: internal-macro-inside-the-name
    makefile: |
      .POSIX:
      a_flags = one
      b_flags = two
      all: a b
      a b:
      	@echo $($@_flags)
    expect:
      stdout: |
        one
        two

  - name: in-a-target-line
    makefile: |
      .POSIX:
      N = 1
      V1 = a.in
      all: $(V$(N):.in=.out)
      $(V$(N):.in=.out):
      	@echo $@
    expect:
      stdout: |
        a.out

  - name: in-the-name-of-a-definition
    makefile: |
      .POSIX:
      A = B
      B = V
      $($(A)) = value
      all:
      	@echo $(V)
    expect:
      stdout: |
        value
