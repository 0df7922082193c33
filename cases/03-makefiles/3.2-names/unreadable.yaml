section: 3.2
rule: A makefile that cannot be read is an error.
cases:
  - name: default-name
    basis: observed
    files:
      Makefile:
        text: |
          v=1
        mode: "000"
    steps:
      - inherit: {unprivileged: true}
        expect:
          stderr: |
            make: Makefile: Permission denied
            make: *** No rule to make target 'Makefile'.  Stop.
          status: 2
          stderr_has: [Makefile]
      - makefile: |
          all: ; @echo read
        inherit: {unprivileged: true}
        expect:
          stdout: |
            read
  - name: no-fall-back-to-the-next-name
    basis: observed
    makefile: |
      all: ; @echo second
    files:
      GNUmakefile:
        text: |
          all: ; @echo first
        mode: "000"
    steps:
      - inherit: {unprivileged: true}
        expect:
          stderr: |
            make: GNUmakefile: Permission denied
            make: *** No rule to make target 'GNUmakefile'.  Stop.
          status: 2
          stderr_has: [GNUmakefile]
      - remove: [GNUmakefile]
        inherit: {unprivileged: true}
        expect:
          stdout: |
            second
  - name: second-named-file
    basis: observed
    since: 4.3
    makefile: |
      all: ; @echo '[$(v)]'
    files:
      a.mk:
        text: |
          v=1
        mode: "000"
    steps:
      - args: [-f, Makefile, -f, a.mk]
        inherit: {unprivileged: true}
        expect:
          stderr: |
            make: a.mk: Permission denied
            make: *** No rule to make target 'a.mk'.  Stop.
          status: 2
          stderr_has: [a.mk]
      - files:
          a.mk: |
            v=1
        args: [-f, Makefile, -f, a.mk]
        inherit: {unprivileged: true}
        expect:
          stdout: |
            [1]
  - name: named-file-is-remade
    basis: observed
    rule: An unreadable makefile that `-f` names is remade and read if another one has a rule for it.
    makefile: |
      all: ; @echo '[$(v)]'
      a.mk: a.in ; @rm -f $@; echo v=new >$@
    files:
      a.mk:
        text: |
          v=old
        mode: "000"
        age: 100
      a.in: ""
    args: [-f, Makefile, -f, a.mk]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [new]
      stderr: |
        {{lines}}
    writes: [a.mk]
  - name: named-folder
    basis: quirk
    note: The manual does not say what `-f` does with a directory, and no script depends on its being refused.
    files:
      d: {dir: true}
      a.mk: |
        all: ; @echo read
    steps:
      - args: [-f, d, -f, a.mk]
        expect:
          stderr: |
            make: *** d: Is a directory.  Stop.
          status: 2
      - args: [-f, a.mk]
        expect:
          stdout: |
            read
