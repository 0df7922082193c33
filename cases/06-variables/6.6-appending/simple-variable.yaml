section: 6.6
rule: "`+=` on a simple variable expands the new text at once, and the variable stays simple."
cases:
  - name: expanded-at-once
    cites: [6.6/7, 6.6/8, 6.6/9]
    makefile: |
      a = old
      v := x
      v += $(a)
      v += $(a)
      a = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x old old]
  - name: empty-simple-variable-is-still-simple
    cites: [6.6/9]
    since: 4.2
    makefile: |
      a = old
      v :=
      v += $(a)
      a = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [{{any}}old]
  - name: appends-itself
    cites: [6.6/9, 6.6/10]
    makefile: |
      v := ab
      v += $(v)
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [ab ab]
  - name: old-text-is-not-expanded-again
    cites: [6.6/10, 6.2.2/5]
    makefile: |
      x = no
      v := $$x
      v += $$x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [$x $x]
