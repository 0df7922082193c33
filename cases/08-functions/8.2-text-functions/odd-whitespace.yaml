section: 8.2
rule: Words are separated by the six whitespace characters of C, and by no other control character.
basis: observed
cases:
  - name: separators
    since: 4.2
    makefile: |
      all: ; @echo '$(words a{{x0B}}b{{x0C}}c{{x0D}}d)'
    expect:
      stdout: |
        4
  - name: other-control-characters
    makefile: |
      all: ; @echo '$(words a{{x1C}}b) $(words a{{x1D}}b) $(words a{{x1E}}b) $(words a{{x1F}}b)'
    expect:
      stdout: |
        1 1 1 1
  - name: separator-before-a-condition
    makefile: |
      all: ; @echo '$(if {{x0B}}{{x0C}}{{x0D}},wrong,empty)'
    expect:
      stdout: |
        empty
