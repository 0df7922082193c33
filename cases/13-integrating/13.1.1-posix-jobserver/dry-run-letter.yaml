section: 13.1.1
rule: A tool can tell that `-n` is in force from an `n` in the first word of `MAKEFLAGS`.
cases:
  - name: present
    cites: [13.1.1/24, 13.1.1/25, 5.7.3/8, 9.3/26, 5.7.2/10, 5.7.3/7, 5.2/6]
    makefile: |
      all:
      	+./tool
    files:
      tool:
        mode: 755
        text: |
          #!/bin/sh
          case ${MAKEFLAGS%% *} in *n*) echo dry;; *) echo real;; esac
    args: [--dry-run, -k, -j2]
    expect:
      stdout: |
        ./tool
        dry
  - name: long-options-and-definitions-do-not-mislead
    cites: [13.1.1/24, 13.1.1/25, 5.7.3/9, 9.5/1, 5.7.2/10, 5.7.3/7, 9.3/26]
    since: 4.0
    makefile: |
      all:
      	+@./tool
    files:
      tool:
        mode: 755
        text: |
          #!/bin/sh
          case ${MAKEFLAGS%% *} in *n*) echo dry;; *) echo real;; esac
    steps:
      - args: [--no-print-directory]
        expect:
          stdout: |
            real
      - args: [name=n]
        expect:
          stdout: |
            real
