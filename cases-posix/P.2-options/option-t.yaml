section: P.2
rule: "`-t` touches each out-of-date target that has commands, and runs only the lines with `+`."
cases:
  - name: keeps-the-contents-and-renews-the-time
    makefile: |
      .POSIX:
      out: in
      	@echo new >out
      check: out
      	@cat out
    files:
      out: {text: "old\n", age: 20}
      in: {age: 10}
    steps:
      - args: [-s, -t]
        expect: {}
        writes: [out]
      - args: [check]
        expect:
          stdout: |
            old
  - name: creates-a-missing-target
    makefile: |
      .POSIX:
      out:
      	echo new >out
    args: [-s, -t]
    expect:
      files: {out: ""}
  - name: touches-prerequisites-too
    makefile: |
      .POSIX:
      top: middle
      	echo new >top
      middle:
      	echo new >middle
    args: [-s, -t]
    expect:
      files: {top: "", middle: ""}
  - name: target-without-commands-is-not-touched
    makefile: |
      .POSIX:
      group: out
      out:
      	echo new >out
    args: [-s, -t]
    expect:
      files: {out: ""}
      absent: [group]
  - name: up-to-date-target-is-not-touched
    makefile: |
      .POSIX:
      fresh stale: in
      	@echo new >$@
      check:
      	@find fresh stale -newer mark
    files:
      in: {age: 40}
      fresh: {age: 30}
      stale: {age: 50}
      mark: {age: 20}
    steps:
      - args: [-s, -t, stale, fresh]
        expect:
          stdout: |
            {{lines}}
        writes: [stale]
      - args: [check]
        expect:
          stdout: |
            stale
  - name: plus-line-is-run
    makefile: |
      .POSIX:
      out:
      	+echo ran >plus
      	echo ran >plain
    args: [-s, -t]
    expect:
      files: {plus: "ran\n", out: ""}
      absent: [plain]
  - name: inferred-target
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	cp $< $@
    files:
      x.in: {text: text, age: 10}
    args: [-s, -t, x.out]
    expect:
      files: {x.out: ""}
  - name: target-with-only-plus-lines-is-touched
    note: POSIX exempts from `-t` only targets that are up to date or have no commands. GNU make also leaves a target alone when all its commands have `+`.
    erratum: posix-plus-only-target-not-touched
    makefile: |
      .POSIX:
      out:
      	+echo ran >plus
    args: [-s, -t]
    expect:
      files: {plus: "ran\n", out: ""}
    gnu:
      files: {plus: "ran\n"}
      absent: [out]
