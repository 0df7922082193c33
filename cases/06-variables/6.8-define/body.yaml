section: 6.8
rule: The lines between `define` and `endef` are the value, without the last newline.
cases:
  - name: one-line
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
    basis: observed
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
    basis: observed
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
