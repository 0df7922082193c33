section: 10.5.1
rule: The `%` of a target pattern matches one character or more.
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
    erratum: empty-stem-in-directory
    note: The manual has `%` match a nonempty part of the name without its directory. GNU make counts the directory as part of that match, so nothing more is needed.
    makefile: |
      a%z: ; @echo '[$*]'
      unused:
    args: [abz, sub/az]
    expect:
      stdout: |
        [b]
      stderr: |
        make: *** No rule to make target 'sub/az'.  Stop.
      status: 2
      stderr_has: [sub/az]
    gnu:
      stdout: |
        [b]
        [sub/]
      stderr: ""
      status: 0
      stderr_has: []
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
