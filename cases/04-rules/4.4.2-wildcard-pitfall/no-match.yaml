section: 4.4.2
rule: In a rule, a wildcard that matches nothing stays as a file name.
cases:
  - name: error-names-the-pattern
    cites: [4.4.2/4, 4.4.2/6, 4.4.2/7, 10.5.3/26]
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
    cites: [4.4.2/6, 4.4.3/6, 10.5.3/12, 4.3/2]
    makefile: |
      book: *.ch
      *.ch: ; @echo '[$@]'
    expect:
      stdout: |
        [*.ch]

  - name: targets-are-not-files
    cites: [4.4.2/4, 10.5.3/26]
    makefile: |
      book: *.ch ; @echo '$^'
      b.ch: ; @echo b
    files:
      a.ch: ""
    expect:
      stdout: |
        a.ch

  - name: expanded-before-any-recipe-runs
    cites: [4.4.2/4, 3.7/2, 3.7/20, 10.5.3/26, 10.5.3/31, 4.3/2]
    makefile: |
      book: more *.ch ; @echo '$^'
      more: ; @touch b.ch
    files:
      a.ch: ""
    expect:
      stdout: |
        more a.ch
    writes: [b.ch]
