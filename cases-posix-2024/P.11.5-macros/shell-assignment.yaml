section: P.11.5
rule: "`!=` expands and runs a command on that line, and its output becomes a delayed macro."
cases:
  - name: takes-the-output
    makefile: |
      .POSIX:
      V != echo one two
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [one two]

  - name: command-is-expanded-at-once
    makefile: |
      .POSIX:
      W = early
      V != echo $(W)
      W = late
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [early]

  - name: command-runs-once
    makefile: |
      .POSIX:
      V != echo ran >>log; echo value
      all:
      	@echo $(V) $(V)
    expect:
      stdout: |
        value value
      files: {log: "ran\n"}

  - name: command-runs-though-the-macro-is-unused
    makefile: |
      .POSIX:
      V != echo ran >log
      all:
      	@cat log
    expect:
      stdout: |
        ran
    writes: [log]

  - name: command-runs-under-option-n
    makefile: |
      .POSIX:
      V != echo value
      all:
      	: $(V)
    args: [-n]
    expect:
      stdout: |
        {{any}}: value

  - name: a-shell-runs-it
    makefile: |
      .POSIX:
      V != for w in a b; do echo $$w; done | sort -r
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [b a]

  - name: output-is-expanded-on-use
    makefile: |
      .POSIX:
      W = early
      V != echo '$$(W)'
      W = late
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [late]

  - name: failure-is-no-error
    makefile: |
      .POSIX:
      V != echo partial; exit 3
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [partial]
      stderr: |
        {{lines}}

  - name: shell-goes-on-after-a-failure
    note: POSIX runs the command of `!=` as `system()` would, so without `-e`. Under `.POSIX`, GNU make gives that shell `-e`.
    erratum: posix-shell-e-in-assignment
    makefile: |
      .POSIX:
      V != echo one; false; echo two
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [one two]
    gnu:
      stdout: |
        [one]

  - name: standard-error-is-not-taken
    makefile: |
      .POSIX:
      V != echo out; echo err >&2
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [out]
      stderr: |
        {{lines}}

  - name: command-line-wins
    makefile: |
      .POSIX:
      V != echo makefile
      all:
      	@echo '[$(V)]'
    args: [V=operand]
    expect:
      stdout: |
        [operand]
