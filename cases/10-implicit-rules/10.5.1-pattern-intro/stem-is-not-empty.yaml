section: 10.5.1
rule: The `%` of a target pattern matches one character or more.
cases:
  - name: one-character
    cites: [10.5.1/2, 10.5.1/6, 10.5.3/34, 9.2/8, 10.5.1/8]
    makefile: |
      a%z: ; @echo '[$*]'
      unused:
    args: [abz]
    expect:
      stdout: |
        [b]
  - name: no-character
    cites: [10.5.1/4, 10.5.1/5, 10.5.3/34, 9.6/10, 9.2/8, 10.5.1/8, B/19, 9.6/9]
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
    cites: [10.5.1/5, 10.5.4/7, 10.8/13, 10.5.3/34, 9.6/10, 9.2/8, 10.5.1/8, 10.5.3/35]
    erratum: empty-stem-in-directory
    note: The manual sets the directory aside, and then has `%` match a nonempty part of the rest. GNU make lets it match nothing if there is a directory.
    makefile: |
      a%z: ; @echo '[$*]'
      unused:
    steps:
      - args: [sub/abz]
        expect: {stdout: "[sub/b]\n"}
      - args: [sub/az]
        expect:
          stderr: |
            make: *** No rule to make target 'sub/az'.  Stop.
          status: 2
        gnu: {stdout: "[sub/]\n", stderr: "", status: 0}
  - name: other-characters-are-literal
    cites: [10.5/3, 10.5.1/2, 10.5.3/34, 9.6/10, 9.2/8, 9.2/9, 10.5.1/8]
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
