section: 6.8
rule: The lines between `define` and `endef` are the value, without the last newline.
cases:
  - name: one-line
    cites: [6.8/1, 6.8/4, 6.8/5, 6.8/8]
    makefile: |
      define v
      text
      endef
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [text]
  - name: inner-newlines-are-kept
    cites: [6.8/2, 6.8/4, 6.8/6, 5.7.2/19]
    since: 3.82
    makefile: |
      export define v
      one

      three
      endef
      all:
      	@printf '[%s]\n' "$$v"
    expect:
      stdout: |
        [one

        three]
  - name: blanks-are-kept
    cites: [6.8/4, 3.1/13, 6.8/8, 6.5/12]
    makefile: |
      define v
        a	b  $(none)
      endef
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [  a	b  ]
  - name: hash-is-not-a-comment
    cites: [3.1/22, 3.1/13, 6.8/4]
    makefile: |
      define v
      a # b \# c
      endef
      all:
      	@printf '%s\n' '$(v)'
    expect:
      stdout: |
        a # b \# c
  - name: continuation-is-joined
    cites: [3.1.1/8, 3.1.1/9, 6.8/4, 6.8/6, 6.8/8]
    rule: A backslash and newline in the body of `define` become one space.
    makefile: |
      define v
      a \
          b
      endef
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a b]
  - name: directives-inside-are-text
    cites: [6.8/4, 6.8/5, 3.1/13, 8.2/53, 6.5/12]
    since: 4.2
    makefile: |
      define v
      include missing.mk
      ifdef x
      other = set
      endef
      all:
      	@echo '[$(other)] $(words $(v))'
    expect:
      stdout: |
        [] 7
