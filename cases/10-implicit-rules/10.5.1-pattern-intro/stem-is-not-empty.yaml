section: 10.5.1
rule: >-
  The stem of a target pattern has one character or more, counting any directory that was set aside.
cases:
  - name: one-character
    makefile: |
      a%z: ; @echo '[$*]'
      unused:
    args: [abz]
    expect:
      stdout: |
        [b]
  - name: no-character
    makefile: |
      a%z: ; @echo '[$*]'
      unused:
    steps:
      - args: [az]
        expect:
          stderr: |
            make: *** No rule to make target 'az'.  Stop.
          status: 2
          stderr_has: [az]
      - args: [azz]
        expect:
          stdout: |
            [z]
  - name: no-character-after-a-directory
    basis: observed
    note: >-
      10.5.4 counts the directory as part of the stem, so to GNU make this stem is not empty.
    makefile: |
      a%z: ; @echo '[$*]'
      unused:
    args: [abz, sub/az]
    expect:
      stdout: |
        [b]
        [sub/]
  - name: other-characters-are-literal
    makefile: |
      a.%: ; @echo '[$*]'
      unused:
    steps:
      - args: [a.n, axn]
        expect:
          stdout: |
            [n]
          stderr: |
            make: *** No rule to make target 'axn'.  Stop.
          status: 2
          stderr_has: [axn]
      - args: [a.n]
        expect:
          stdout: |
            [n]
