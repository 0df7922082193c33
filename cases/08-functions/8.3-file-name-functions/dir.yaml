section: 8.3
rule: >-
  `dir` keeps each name up to and including its last slash, or gives `./`.
cases:
  - name: last-slash
    makefile: |
      all:
      	@echo '[$(dir a/b/c /d e/)]'
    expect:
      stdout: |
        [a/b/ / e/]

  - name: no-slash
    makefile: |
      all:
      	@echo '[$(dir f . ..)]'
    expect:
      stdout: |
        [./ ./ ./]

  - name: nothing-is-tidied
    makefile: |
      all:
      	@echo '[$(dir a//b ./c/../d //)]'
    expect:
      stdout: |
        [a// ./c/../ //]

  - name: backslash-and-colon-are-plain
    makefile: |
      all:
      	@printf '%s\n' '[$(dir a\b c:d)]'
    expect:
      stdout: |
        [./ ./]
