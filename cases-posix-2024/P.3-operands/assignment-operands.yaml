section: P.3
rule: An operand may use `::=` or `:::=` as well as `=`, and such operands are taken in order.
cases:
  - name: immediate
    makefile: |
      .POSIX:
      all:
      	@echo $(V) $(W)
    args: [W=early, "V::=$(W)", W=late]
    expect:
      stdout: |
        early late

  - name: expanded
    since: 4.4
    makefile: |
      .POSIX:
      all:
      	@echo $(V) $(W)
    args: [W=early, "V:::=$(W)", W=late]
    expect:
      stdout: |
        early late

  - name: dollar-sign-survives
    since: 4.4
    makefile: |
      .POSIX:
      b = wrong
      all:
      	@echo '$(V) $(W)'
    args: ["V::=a$$b", "W:::=c$$b"]
    expect:
      stdout: |
        a$b c$b

  - name: outrank-the-makefile
    since: 4.4
    makefile: |
      .POSIX:
      V = makefile
      W ::= makefile
      first:
      second:
      	@echo $(V) $(W)
    args: ["V::=one", "W:::=two", second]
    expect:
      stdout: |
        one two

  - name: last-one-holds
    makefile: |
      .POSIX:
      all:
      	@echo $(V) $(W)
    args: ["V::=first", V=last, W=first, "W::=last"]
    expect:
      stdout: |
        last last

  - name: reach-another-make
    since: 4.4
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        V = inner
        W = inner
        all:
        	@echo $(V) $(W)
    args: [-s, "V::=one", "W:::=two"]
    expect:
      stdout: |
        one two
