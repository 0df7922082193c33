section: 4.4
rule: A leading `~`, alone or before a slash, is the home directory.
cases:
  - name: prerequisites
    makefile: |
      all: ~ ~/notes ; @echo '$^'
    files:
      home/notes: ""
    env: {HOME: "{{dir}}/home"}
    expect:
      stdout: |
        {{dir}}/home {{dir}}/home/notes

  - name: target-that-does-not-exist
    makefile: |
      ~/new: ; @echo '$@'
    expect:
      stdout: |
        {{dir}}/new

  - name: with-a-wildcard
    makefile: |
      all: ~/*.t ; @echo '$^'
    files:
      a.t: ""
      b.t: ""
    expect:
      stdout: |
        {{dir}}/a.t {{dir}}/b.t

  - name: elsewhere-it-is-plain
    makefile: |
      all: a~ d/~/b ; @echo '$^'
    files:
      "a~": ""
      "d/~/b": ""
    expect:
      stdout: |
        a~ d/~/b

  - name: unknown-user
    basis: observed
    makefile: |
      ~no-such-user-here/x: ; @echo '$@'
    expect:
      stdout: |
        ~no-such-user-here/x

  - name: home-set-in-the-makefile
    basis: observed
    makefile: |
      HOME = elsewhere
      ~/new: ; @echo '$@'
    expect:
      stdout: |
        elsewhere/new

  - name: named-user
    note: The shell's own expansion is the reference, so the case holds wherever this home is, and if there is no such user.
    makefile: |
      all: ~root ; @test '$<' = ~root && echo same
      ~root: ;
    expect:
      stdout: |
        same
