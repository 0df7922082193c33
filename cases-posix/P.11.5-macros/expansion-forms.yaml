section: P.11.5
rule: "`$(name)` and `${name}` give the value, one letter needs no brackets, and `$$` gives a dollar sign."
cases:
  - name: parentheses-and-braces
    makefile: |
      .POSIX:
      NAME = value
      all:
      	@echo $(NAME) ${NAME}
    expect:
      stdout: |
        value value
  - name: single-character
    makefile: |
      .POSIX:
      V = one
      VW = two
      all:
      	@echo $V $VW
    expect:
      stdout: |
        one oneW
  - name: dollar-sign
    makefile: |
      .POSIX:
      all:
      	@echo '$$' '$$$$' '$$(V)'
    expect:
      stdout: |
        $ $$ $(V)
  - name: dollar-sign-through-two-macros
    makefile: |
      .POSIX:
      W = $$x
      V = $(W)
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [$x]
  - name: inside-a-word
    makefile: |
      .POSIX:
      A = a
      B = b
      all:
      	@echo x$(A)$(B)y
    expect:
      stdout: |
        xaby
  - name: as-the-command
    makefile: |
      .POSIX:
      RUN = echo ran
      all:
      	@$(RUN)
    expect:
      stdout: |
        ran
