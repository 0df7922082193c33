section: 8.3
rule: >-
  `dir` keeps each name up to and including its last slash, or gives `./`.
cases:
  - name: last-slash
    cites: [8.3/6, 8.3/7, 8.3/9]
    makefile: |
      all:
      	@echo '[$(dir a/b/c /d e/)]'
    expect:
      stdout: |
        [a/b/ / e/]

  - name: no-slash
    cites: [8.3/8]
    makefile: |
      all:
      	@echo '[$(dir f . ..)]'
    expect:
      stdout: |
        [./ ./ ./]

  - name: nothing-is-tidied
    cites: [8.3/7]
    makefile: |
      all:
      	@echo '[$(dir a//b ./c/../d //)]'
    expect:
      stdout: |
        [a// ./c/../ //]

  - name: backslash-and-colon-are-plain
    cites: [8.3/7, 8.3/8]
    makefile: |
      all:
      	@printf '%s\n' '[$(dir a\b c:d)]'
    expect:
      stdout: |
        [./ ./]
