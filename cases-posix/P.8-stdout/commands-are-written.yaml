section: P.8
rule: Each command is written to standard output before it runs.
cases:
  - name: before-its-output
    makefile: |
      .POSIX:
      all:
      	echo one
      	echo two
    expect:
      stdout: |
        {{any}}echo one
        one
        {{any}}echo two
        two
  - name: with-macros-expanded
    makefile: |
      .POSIX:
      V = value
      all:
      	: $(V) $@ $$HOME
    expect:
      stdout: |
        {{any}}: value all $HOME
  - name: failing-command
    makefile: |
      .POSIX:
      all:
      	test $(STATUS) = 0
    steps:
      - args: [STATUS=0]
        expect:
          stdout: |
            {{any}}test 0 = 0
      - args: [STATUS=1]
        expect:
          stdout: |
            {{any}}test 1 = 0
          stderr: |
            make: *** [Makefile:3: all] Error 1
          status: 2
