section: 6.5
rule: The rest of the line after the first operator is the value, whatever syntax it resembles.
cases:
  - name: more-operators
    cites: [6.5/1, 6.5/2, 6.5/12]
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
    cites: [6.5/1, 6.5/2]
    makefile: |
      v = t: p ; cmd
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [t: p ; cmd]
  - name: comment-ends-it-even-in-quotes
    cites: [3.1/14, 3.1/15]
    section: 3.1
    makefile: |
      v = "a#b"
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        ["a]
  - name: escaped-hash
    cites: [3.1/17]
    section: 3.1
    makefile: |
      v = a\#b
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a#b]
  - name: backslashes-are-kept
    cites: [6.5/2, 6.2.1/3]
    makefile: |
      v = a\b\\c\n
      all:
      	@printf '%s\n' '$(v)'
    expect:
      stdout: |
        a\b\\c\n
