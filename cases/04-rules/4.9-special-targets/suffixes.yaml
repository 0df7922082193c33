section: 4.9
rule: The prerequisites of `.SUFFIXES` are the suffixes that suffix rules may use.
cites: [4.9/4, 10.7/8, 10.7/14, 10.5.3/12, 10.5.3/18, 9.2/8, 10.7/25]
cases:
  - name: adds-suffixes
    makefile: |
      .SUFFIXES: .md .html
      .md.html: ; @echo '$@ from $<'
    files:
      a.md: ""
    args: [a.html]
    expect:
      stdout: |
        a.html from a.md

  - name: empty-list-clears-them
    note: '10.8 converts suffix rules once the makefiles have been read, but does not say that the list at that time decides.'
    basis: observed
    section: 10.7
    makefile: |
      .SUFFIXES: .md .html
      .md.html: ; @echo '$@ from $<'
      .SUFFIXES:
    files:
      a.md: ""
    steps:
      - args: [a.html]
        expect:
          stderr: |
            make: *** No rule to make target 'a.html'.  Stop.
          status: 2
          stderr_has: [a.html]
      - makefile: |
          .SUFFIXES: .md .html
          .md.html: ; @echo '$@ from $<'
        args: [a.html]
        expect:
          stdout: |
            a.html from a.md
