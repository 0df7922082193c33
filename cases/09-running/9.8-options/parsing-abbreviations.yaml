section: 9.8
rule: A long option may be cut to any prefix that names only one option.
basis: observed
cases:
  - name: flag
    makefile: |
      all: ; echo default
    files:
      alt: |
        all: ; echo alt
    args: [--dry]
    expect:
      stdout: |
        echo default
  - name: with-value
    makefile: |
      all: ; echo default
    files:
      alt: |
        all: ; echo alt
    args: [--makef=alt, --sil]
    expect:
      stdout: |
        alt
  - name: ambiguous
    makefile: |
      all: ; echo default
    files:
      alt: |
        all: ; echo alt
    steps:
      - args: [--no-builtin]
        expect:
          stderr: |
            {{make}}: option '--no-builtin' is ambiguous{{any}}
            {{lines}}
          status: 2
          stderr_has: [--no-builtin]
      - args: [--no-builtin-r]
        expect: {stdout: "echo default\ndefault\n"}
