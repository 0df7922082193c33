section: P.11.5
rule: "`=`, `::=`, `:::=` and `!=` replace both the value and the kind of an earlier macro."
cases:
  - name: delayed-replaces-immediate
    makefile: |
      .POSIX:
      W = early
      V ::= old
      V = $(W)
      W = late
      all:
      	@echo $(V)
    expect:
      stdout: |
        late

  - name: immediate-replaces-delayed
    makefile: |
      .POSIX:
      W = early
      V = old
      V ::= $$W
      V += $(W)
      W = late
      all:
      	@echo '$(V)' | tr '\t' ' '
    expect:
      stdout: |
        $W early

  - name: expanded-assignment-replaces-immediate
    since: 4.4
    makefile: |
      .POSIX:
      W = early
      V ::= old
      V :::= new
      V += $(W)
      W = late
      all:
      	@echo $(V)
    expect:
      stdout: |
        new late

  - name: shell-assignment-replaces-immediate
    makefile: |
      .POSIX:
      W = late
      V ::= old
      V != echo '$$(W)'
      all:
      	@echo '$(V)'
    expect:
      stdout: |
        late
