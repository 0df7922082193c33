section: P.2
rule: With `-s` neither commands nor touch messages are written.
cases:
  - name: commands
    makefile: |
      .POSIX:
      all:
      	echo one
      	echo two
    args: [-s]
    expect:
      stdout: |
        one
        two
  - name: touch-messages
    makefile: |
      .POSIX:
      out:
      	echo made >out
    args: [-s, -t]
    expect:
      files: {out: ""}
  - name: inference-rules
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	echo inferred
    files:
      x.in: ""
    args: [-s, x.out]
    expect:
      stdout: |
        inferred
