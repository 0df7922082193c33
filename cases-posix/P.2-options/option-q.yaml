section: P.2
rule: With `-q` no target is updated and the status says whether one is out of date, but lines with `+` are run.
cases:
  - name: out-of-date-then-up-to-date
    makefile: |
      .POSIX:
      out: in
      	@echo new >out
    files:
      out: {text: old, age: 20}
      in: {age: 10}
    steps:
      - args: [-q]
        expect:
          stdout: |
            {{lines}}
          status: 1
          files: {out: old}
          exact: [status]
      - age: {out: 5}
        args: [-q]
        expect:
          stdout: |
            {{lines}}
  - name: missing-target
    makefile: |
      .POSIX:
      out:
      	@echo new >out
    steps:
      - args: [-q]
        expect:
          stdout: |
            {{lines}}
          status: 1
          absent: [out]
          exact: [status]
      - files:
          out: ""
        args: [-q]
        expect:
          stdout: |
            {{lines}}
  - name: stale-prerequisite
    makefile: |
      .POSIX:
      top: middle
      	@cp middle top
      middle: source
      	@cp source middle
    files:
      top: {age: 10}
      middle: {age: 20}
      source: {age: 30}
    steps:
      - args: [-q]
        expect:
          stdout: |
            {{lines}}
      - files:
          source: ""
        args: [-q]
        expect:
          stdout: |
            {{lines}}
          status: 1
          exact: [status]
  - name: plus-line-is-run
    makefile: |
      .POSIX:
      out: in
      	+@echo ran >plus
      	@echo ran >plain
    files:
      out: {age: 10}
      in: {age: 20}
    steps:
      - args: [-q]
        expect:
          stdout: |
            {{lines}}
          absent: [plus]
      - remove: [out]
        args: [-q]
        expect:
          stdout: |
            {{lines}}
          status: 1
          files: {plus: "ran\n"}
          absent: [plain]
          exact: [status]
  - name: plus-line-leaves-the-target-alone
    note: POSIX has `-q` leave targets as they are. GNU make removes an out-of-date target whose commands have a `+` line and then an ordinary one.
    erratum: posix-question-removes-target
    makefile: |
      .POSIX:
      out: in
      	+@echo ran >plus
      	@echo new >out
    files:
      out: {text: old, age: 10}
      in: {age: 20}
    steps:
      - args: [-q]
        expect:
          stdout: |
            {{lines}}
          absent: [plus]
      - files:
          in: ""
        args: [-q]
        expect:
          stdout: |
            {{lines}}
          status: 1
          files: {plus: "ran\n", out: old}
          exact: [status]
        gnu:
          stderr: |
            make: *** Deleting file 'out'
          files: {plus: "ran\n"}
          absent: [out]
  - name: inferred-prerequisite
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@cp $< $@
    files:
      x.out: {age: 10}
      x.in: {age: 20}
    steps:
      - args: [-q, x.out]
        expect:
          stdout: |
            {{lines}}
      - files:
          x.in: ""
        args: [-q, x.out]
        expect:
          stdout: |
            {{lines}}
          status: 1
          exact: [status]
