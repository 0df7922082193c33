section: 9.8
rule: A malformed option is an error, and nothing is built.
basis: observed
cases:
  - name: unknown-short
    makefile: |
      out: ; @touch out; echo built
    args: [-Z]
    expect:
      stderr: |
        {{make}}: invalid option -- 'Z'
        Usage: make [options] [target] ...
        {{lines}}
      status: 2
      stderr_has: [Z]
      absent: [out]
  - name: unknown-long
    makefile: |
      out: ; @touch out; echo built
    args: [out, --frobnicate]
    expect:
      stderr: |
        {{make}}: unrecognized option '--frobnicate'
        {{lines}}
      status: 2
      stderr_has: [frobnicate]
      absent: [out]
  - name: missing-value
    makefile: |
      out: ; @touch out; echo built
    steps:
      - args: [-f]
        expect:
          stderr: |
            {{make}}: option requires an argument -- 'f'
            {{lines}}
          status: 2
      - expect:
          stdout: |
            built
  - name: missing-long-value
    makefile: |
      out: ; @touch out; echo built
    args: [--directory]
    expect:
      stderr: |
        {{make}}: option '--directory' requires an argument
        {{lines}}
      status: 2
      stderr_has: [directory]
  - name: unwanted-value
    makefile: |
      out: ; @touch out; echo built
    args: [--silent=yes]
    expect:
      stderr: |
        {{make}}: option '--silent' doesn't allow an argument
        {{lines}}
      status: 2
      stderr_has: [silent]
  - name: empty-value
    makefile: |
      out: ; @touch out; echo built
    steps:
      - args: [--file=]
        expect:
          stderr: |
            make: the '-f' option requires a non-empty string argument
            {{lines}}
          status: 2
      - expect:
          stdout: |
            built
  - name: ambiguous-lists-the-meanings
    basis: observed
    makefile: |
      all:
      	@echo ran
    steps:
      - args: [--que, --d]
        expect:
          stderr: |
            {{make}}: option '--d' is ambiguous; possibilities: '--directory' '--debug' '--dry-run'
            {{lines}}
          status: 2
      - expect:
          stdout: |
            ran
