section: 4.4
rule: A leading `~`, alone or before a slash, is the home directory.
cases:
  - name: prerequisites
    cites: [4.4/7, 4.4/8, 4.4/9, 10.5.3/26, 10.5.3/31, 4.4/13]
    makefile: |
      all: ~ ~/notes ; @echo '$^'
    files:
      home/notes: ""
    env: {HOME: "{{dir}}/home"}
    expect:
      stdout: |
        {{dir}}/home {{dir}}/home/notes

  - name: target-that-does-not-exist
    cites: [4.4/7, 4.4/8, 10.5.3/12, 4.4/13]
    makefile: |
      ~/new: ; @echo '$@'
    expect:
      stdout: |
        {{dir}}/new

  - name: with-a-wildcard
    cites: [4.4/4, 4.4/8, 4.4/13, 10.5.3/26]
    makefile: |
      all: ~/*.t ; @echo '$^'
    files:
      a.t: ""
      b.t: ""
    expect:
      stdout: |
        {{dir}}/a.t {{dir}}/b.t

  - name: elsewhere-it-is-plain
    cites: [4.4/7, 10.5.3/26, 10.5.3/31, 4.4/13]
    makefile: |
      all: a~ d/~/b ; @echo '$^'
    files:
      "a~": ""
      "d/~/b": ""
    expect:
      stdout: |
        a~ d/~/b

  - name: unknown-user
    basis: quirk
    note: The manual does not say what `~` means before a name that is no user, and no makefile has such a target.
    makefile: |
      ~no-such-user-here/x: ; @echo '$@'
    expect:
      stdout: |
        ~no-such-user-here/x

  - name: home-set-in-the-makefile
    basis: quirk
    note: The manual says only "your home directory". GNU make takes it from the make variable `HOME`, which makefiles do not set for that.
    makefile: |
      HOME = elsewhere
      ~/new: ; @echo '$@'
    expect:
      stdout: |
        elsewhere/new

  - name: named-user
    cites: [4.4/10, 4.4/11, 10.5.3/18, 5.9/7, 4.4/13]
    note: The shell's own expansion is the reference, so the case holds wherever this home is, and if there is no such user.
    makefile: |
      all: ~root ; @test '$<' = ~root && echo same
      ~root: ;
    expect:
      stdout: |
        same
