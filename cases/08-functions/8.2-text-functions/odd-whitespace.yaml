section: 8.2
rule: Words are separated by the six whitespace characters of C, and by no other control character.
basis: quirk
cases:
  - name: separators
    note: GNU make splits words at a vertical tab or form feed, and no real makefile separates words so.
    since: 4.2
    makefile: |
      v = d{{x0B}}c{{x0C}}b{{x0D}}a
      all: ; @echo '$(strip $v), $(sort $v), $(lastword $v)'
    expect:
      stdout: |
        d c b a, a b c d, a
  - name: other-control-characters
    note: The manual does not say which control characters are whitespace, and no makefile has these.
    makefile: |
      all: ; @echo '$(words a{{x1C}}b) $(words a{{x1D}}b) $(words a{{x1E}}b) $(words a{{x1F}}b)'
    expect:
      stdout: |
        1 1 1 1
  - name: separator-before-a-condition
    note: GNU make strips a vertical tab or form feed from a condition, and no real makefile has one there.
    makefile: |
      all: ; @echo '$(if {{x0B}}{{x0C}}{{x0D}},wrong,empty)'
    expect:
      stdout: |
        empty
