section: P.11.3
rule: Each command line is run by a shell of its own, after the one before has ended.
cases:
  - name: variables-do-not-carry-over
    makefile: |
      .POSIX:
      all:
      	@v=set; export v
      	@echo "[$$v]"
    expect:
      stdout: |
        []
  - name: directory-does-not-carry-over
    makefile: |
      .POSIX:
      all:
      	@cd sub && cat data
      	@cat data
    files:
      data: "top\n"
      sub/data: "sub\n"
    expect:
      stdout: |
        sub
        top
  - name: exit-ends-only-its-line
    makefile: |
      .POSIX:
      all:
      	@exit 0; echo never
      	@echo next
    expect:
      stdout: |
        next
  - name: shell-syntax-works
    makefile: |
      .POSIX:
      all:
      	@for w in a b; do echo $$w; done | sort -r
      	@echo *.txt
    files:
      x.txt: ""
      y.txt: ""
    expect:
      stdout: |
        b
        a
        x.txt y.txt
  - name: shell-built-ins-work
    makefile: |
      .POSIX:
      all:
      	@umask 022
      	@export V
      	@echo done
    expect:
      stdout: |
        done
