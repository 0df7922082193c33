section: P.11.4
rule: "`.SILENT` hides the commands of its prerequisites; with none, all commands and touch messages."
cases:
  - name: all-targets
    makefile: |
      .POSIX:
      .SILENT:
      all: a
      	echo all
      a:
      	echo a
    expect:
      stdout: |
        a
        all
  - name: only-the-named-target
    makefile: |
      .POSIX:
      .SILENT: all
      all: a
      	echo all
      a:
      	echo a
    expect:
      stdout: |
        {{any}}echo a
        a
        all
  - name: occurrences-add-up
    makefile: |
      .POSIX:
      .SILENT: a
      all: a b
      a b:
      	echo $@
      .SILENT: b
    expect:
      stdout: |
        a
        b
  - name: touch-messages
    makefile: |
      .POSIX:
      .SILENT:
      out:
      	echo made >out
    args: [-t]
    expect:
      files: {out: ""}
  - name: inferred-target
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .SILENT: x.out
      .in.out:
      	echo $@
    files:
      x.in: ""
    args: [x.out]
    expect:
      stdout: |
        x.out
