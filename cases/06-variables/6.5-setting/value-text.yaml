section: 6.5
rule: The rest of the line after the first operator is the value, whatever syntax it resembles.
cases:
  - name: more-operators
    makefile: |
      a = b = c
      d := e := f
      g == h
      all:
      	@echo '[$(a)] [$(b)] [$(d)] [$(e)] [$(g)]'
    expect:
      stdout: |
        [b = c] [] [e := f] [] [= h]
  - name: rule-syntax
    makefile: |
      v = t: p ; cmd
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [t: p ; cmd]
  - name: comment-ends-it-even-in-quotes
    section: 3.1
    makefile: |
      v = "a#b"
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        ["a]
  - name: escaped-hash
    section: 3.1
    makefile: |
      v = a\#b
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a#b]
  - name: backslashes-are-kept
    makefile: |
      v = a\b\\c\n
      all:
      	@printf '%s\n' '$(v)'
    expect:
      stdout: |
        a\b\\c\n
