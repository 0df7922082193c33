section: 4.5
rule: When files move to another folder, only the search path has to change.
cases:
  - name: same-rule-after-a-move
    cites: [4.5/2, 4.5/3, 4.5.1/3, B/19, 10.5.3/18, 9.5/1, 9.6/10, 9.5/2, 4.5.4/8]
    makefile: |
      out: in ; @echo '$<'
      VPATH = old
    files:
      old/in: ""
    steps:
      - expect:
          stdout: |
            old/in
      - remove: [old/in]
        files:
          new/in: ""
        expect:
          stderr: |
            make: *** No rule to make target 'in', needed by 'out'.  Stop.
          status: 2
          stderr_has: [in]
      - args: [VPATH=new]
        expect:
          stdout: |
            new/in

  - name: both-kinds-of-search-in-one-rule
    cites: [4.5.1/3, 4.5.2/16, 4.5.4/4, 10.5.3/33, 10.5.3/31, 4.3/7]
    makefile: |
      VPATH = text
      vpath %.png art
      out: a.md b.png | c.md ; @echo '[$^] [$|]'
    files:
      text/a.md: ""
      art/b.png: ""
      text/c.md: ""
    expect:
      stdout: |
        [text/a.md art/b.png] [text/c.md]
