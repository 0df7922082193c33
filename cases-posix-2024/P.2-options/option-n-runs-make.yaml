section: P.2
rule: With `-n`, a line that expands the macro `MAKE` is run.
cases:
  - name: parentheses
    makefile: |
      .POSIX:
      all:
      	echo ran >log; : $(MAKE)
    args: [-n]
    expect:
      stdout: |
        {{any}}echo ran >log; : {{any}}
      files: {log: "ran\n"}
