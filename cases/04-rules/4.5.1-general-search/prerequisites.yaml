section: 4.5.1
rule: A prerequisite that is not in the current directory is looked for in the folders of `VPATH`.
cases:
  - name: local-file-wins-even-if-older
    cites: [4.5.1/3, 4.5.1/5, 4.5.1/10, 10.5.3/26, 10.5.3/31]
    makefile: |
      VPATH = lib
      out: a b ; @echo '$^'
    files:
      a: {age: 30}
      lib/a: ""
      lib/b: ""
    expect:
      stdout: |
        a lib/b

  - name: time-of-the-found-file-counts
    cites: [4.5.1/4, 4.5.1/10, 4.2/15]
    makefile: |
      VPATH = lib
      out: in ; @echo remade
    files:
      out: {age: 20}
      lib/in: {age: 30}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - files:
          lib/in: ""
        expect:
          stdout: |
            remade

  - name: name-with-a-folder
    cites: [4.5.1/3, 4.5.4/4]
    makefile: |
      VPATH = lib
      out: sub/in ; @echo '$^'
    files:
      lib/in: ""
      lib/sub/in: ""
    expect:
      stdout: |
        lib/sub/in

  - name: subfolders-are-not-searched
    cites: [4.5.1/3, B/19, 10.5.3/26, 9.6/10, 4.5.4/4]
    makefile: |
      VPATH = lib
      out: deep ; @echo '$^'
    files:
      lib/sub/deep: ""
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'deep', needed by 'out'.  Stop.
          status: 2
          stderr_has: [deep]
      - files: {lib/deep: ""}
        expect:
          stdout: |
            lib/deep

  - name: absolute-name-is-not-searched
    basis: observed
    makefile: |
      VPATH = lib
      out: /no-such-folder/in ; @echo '$^'
      /no-such-folder/in: ;
    files:
      lib/no-such-folder/in: ""
    expect:
      stdout: |
        /no-such-folder/in
