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
    makefile: |
      a = old
      v :=
      v += $(a)
      a = new
      all:
      	@echo $(v)
    expect:
      stdout: |
        old
  - name: appends-itself
    cites: [6.6/5, 6.6/9, 6.6/10]
    makefile: |
      v := ab
      v += $(v)
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [ab ab]
  - name: old-text-is-not-expanded-again
    cites: [6.6/10, 6.2.2/5, 6.2.2/4]
    makefile: |
      x = no
      v := $$x
      v += $$x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [$x $x]
  - name: copy-does-not-share-the-appends
    cites: [6.6/9, 6.2.2/6]
    makefile: |
      a := x
      b := $(a)
      a += 1
      b += 2
      a += $(b)
      all:
      	@echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [x 1 x 2] [x 2]
