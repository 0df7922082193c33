section: 9.8
rule: A malformed option is an error, and nothing is built.
cases:
  - name: unknown-short
    basis: observed
    makefile: |
      out: ; @touch out; echo built
    steps:
      - args: [-Z]
        expect:
          stderr: |
            {{make}}: invalid option -- 'Z'
            Usage: make [options] [target] ...
            {{lines}}
          status: 2
          stderr_has: [Z]
          absent: [out]
      - args: [-s]
        expect: {stdout: "built\n"}
        writes: [out]
  - name: unknown-long
    basis: observed
    makefile: |
      out: ; @touch out; echo built
    steps:
      - args: [out, --frobnicate]
        expect:
          stderr: |
            {{make}}: unrecognized option '--frobnicate'
            {{lines}}
          status: 2
          stderr_has: [frobnicate]
          absent: [out]
      - args: [out, --silent]
        expect: {stdout: "built\n"}
        writes: [out]
  - name: missing-value
    basis: observed
    makefile: |
      out: ; @touch out; echo built
    steps:
      - args: [-f]
        expect:
          stderr: |
            {{make}}: option requires an argument -- 'f'
            {{lines}}
          status: 2
      - args: [-f, Makefile]
        expect:
          stdout: |
            built
        writes: [out]
  - name: missing-long-value
    basis: observed
    makefile: |
      out: ; @touch out; echo built
    steps:
      - args: [--directory]
        expect:
          stderr: |
            {{make}}: option '--directory' requires an argument
            {{lines}}
          status: 2
          stderr_has: [directory]
      - args: [--silent, --directory, .]
        expect: {stdout: "built\n"}
        writes: [out]
  - name: unwanted-value
    basis: quirk
    note: The option is malformed, and no script relies on its being refused.
    makefile: |
      out: ; @touch out; echo built
    steps:
      - args: [--silent=yes]
        expect:
          stderr: |
            {{make}}: option '--silent' doesn't allow an argument
            {{lines}}
          status: 2
          stderr_has: [silent]
      - args: [--silent]
        expect: {stdout: "built\n"}
        writes: [out]
  - name: empty-value
    basis: quirk
    note: The option is malformed, and no script relies on its being refused.
    makefile: |
      out: ; @touch out; echo built
    steps:
      - args: [--file=]
        expect:
          stderr: |
            make: the '-f' option requires a non-empty string argument
            {{lines}}
          status: 2
      - args: [--file=Makefile]
        expect:
          stdout: |
            built
        writes: [out]
  - name: ambiguous-lists-the-meanings
    basis: quirk
    note: The list of meanings is the wording of the C library, and no script passes `--d`.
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
      - args: [--dir=., -s]
        expect:
          stdout: |
            ran
