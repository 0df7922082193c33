section: 8.1
rule: Arguments are split before they are expanded, so a variable can carry a character that would be syntax.
cases:
  - name: comma
    makefile: |
      c = ,
      all:
      	@echo '[$(subst $(c),+,1$(c)2)]'
    expect:
      stdout: |
        [1+2]

  - name: comma-in-a-value-is-no-separator
    makefile: |
      pair = x,y
      all:
      	@echo '[$(subst a,$(pair),cat)]'
    expect:
      stdout: |
        [cx,yt]

  - name: leading-blank
    makefile: |
      all:
      	@echo '[$(subst $(none) ,_,a b c)]'
    expect:
      stdout: |
        [a_b_c]

  - name: lone-parentheses
    makefile: |
      open = (
      close = )
      all:
      	@echo '[$(subst <,$(open),$(subst >,$(close),>a<))]'
    expect:
      stdout: |
        [)a(]

  - name: comma-from-a-nested-call
    makefile: |
      c = ,
      all:
      	@echo '[$(addprefix $(subst -,$(c),a-b),x)]'
    expect:
      stdout: |
        [a,bx]
