section: 8.1
rule: Arguments are split before they are expanded, so a variable can carry a character that would be syntax.
cases:
  - name: comma
    cites: [8.1/15, 8.1/17, 8.1/21, 8.2/2]
    makefile: |
      c = ,
      all:
      	@echo '[$(subst $(c),+,1$(c)2)]'
    expect:
      stdout: |
        [1+2]

  - name: comma-in-a-value-is-no-separator
    cites: [8.1/15, 8.2/2]
    makefile: |
      pair = x,y
      all:
      	@echo '[$(subst a,$(pair),cat)]'
    expect:
      stdout: |
        [cx,yt]

  - name: leading-blank
    cites: [8.1/15, 8.1/18, 8.1/22, 8.2/2, 6.5/12]
    makefile: |
      all:
      	@echo '[$(subst $(none) ,_,a b c)]'
    expect:
      stdout: |
        [a_b_c]

  - name: lone-parentheses
    cites: [8.1/15, 8.1/19, 8.1/20, 8.2/2]
    makefile: |
      open = (
      close = )
      all:
      	@echo '[$(subst <,$(open),$(subst >,$(close),>a<))]'
    expect:
      stdout: |
        [)a(]

  - name: comma-from-a-nested-call
    cites: [8.1/15, 8.2/2, 8.3/30]
    makefile: |
      c = ,
      all:
      	@echo '[$(addprefix $(subst -,$(c),a-b),x)]'
    expect:
      stdout: |
        [a,bx]
