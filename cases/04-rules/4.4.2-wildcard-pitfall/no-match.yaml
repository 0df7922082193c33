section: 4.4.2
rule: In a rule, a wildcard that matches nothing stays as a file name.
cases:
  - name: error-names-the-pattern
    makefile: |
      book: *.ch ; @echo '$^'
    files:
      a.ch: ""
    steps:
      - expect:
          stdout: |
            a.ch
      - remove: [a.ch]
        expect:
          stderr: |
            make: *** No rule to make target '*.ch', needed by 'book'.  Stop.
          status: 2
          stderr_has: ["*.ch"]

  - name: rule-for-the-odd-name
    makefile: |
      book: *.ch
      *.ch: ; @echo '[$@]'
    expect:
      stdout: |
        [*.ch]

  - name: targets-are-not-files
    makefile: |
      book: *.ch ; @echo '$^'
      b.ch: ; @echo b
    files:
      a.ch: ""
    expect:
      stdout: |
        a.ch

  - name: expanded-before-any-recipe-runs
    makefile: |
      book: more *.ch ; @echo '$^'
      more: ; @touch b.ch
    files:
      a.ch: ""
    expect:
      stdout: |
        more a.ch
    writes: [b.ch]
