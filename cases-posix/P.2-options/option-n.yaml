section: P.2
rule: With `-n` commands are written, even those with `@`, and only those with `+` are run.
cases:
  - name: writes-and-does-not-run
    makefile: |
      .POSIX:
      out:
      	echo made >out
    args: [-n]
    expect:
      stdout: |
        {{any}}echo made >out
      absent: [out]
  - name: at-sign-lines-are-written
    makefile: |
      .POSIX:
      out:
      	@echo made >out
    args: [-n]
    expect:
      stdout: |
        {{any}}echo made >out
      absent: [out]
  - name: plus-lines-are-run
    makefile: |
      .POSIX:
      out:
      	+echo one >plus
      	echo two >plain
    args: [-n]
    expect:
      stdout: |
        {{any}}echo one >plus
        {{any}}echo two >plain
      files: {plus: "one\n"}
      absent: [plain]
  - name: macros-are-expanded
    makefile: |
      .POSIX:
      V = value
      out:
      	echo $(V) >$@
    args: [-n]
    expect:
      stdout: |
        {{any}}echo value >out
  - name: dependents-are-written-too
    makefile: |
      .POSIX:
      top: middle
      	cp middle top
      middle: source
      	cp source middle
    files:
      top: {text: old, age: 20}
      middle: {text: old, age: 30}
      source: {text: new, age: 10}
    args: [-n]
    expect:
      stdout: |
        {{any}}cp source middle
        {{any}}cp middle top
      files: {top: old, middle: old}
  - name: up-to-date-targets-are-left-out
    makefile: |
      .POSIX:
      all: fresh stale
      fresh stale: in
      	cp in $@
    files:
      fresh: {age: 10}
      in: {age: 20}
      stale: {age: 30}
    args: [-n]
    expect:
      stdout: |
        {{any}}cp in stale
  - name: line-that-names-make-is-not-run
    withdrawn: With `-n`, make must run a line that expands the macro `MAKE`.
    note: POSIX lets only the `+` prefix run a command under `-n`, `-q` or `-t`. GNU make also runs a line that refers to `$(MAKE)`.
    erratum: posix-make-line-runs
    makefile: |
      .POSIX:
      all:
      	echo ran >log; : $(MAKE)
    args: [-n]
    expect:
      stdout: |
        {{any}}echo ran >log; : {{any}}
      absent: [log]
    gnu:
      files: {log: "ran\n"}
      absent: []
