section: P.2
rule: "`-f` names the makefile, `-` is standard input, and several are read in the order given."
cases:
  - name: names-the-makefile
    files:
      build.rules: |
        .POSIX:
        all:
        	@echo ran
    args: [-f, build.rules]
    expect:
      stdout: |
        ran
  - name: pathname-in-another-directory
    files:
      sub/rules: |
        .POSIX:
        all:
        	@cat data
      data: "here\n"
      sub/data: "there\n"
    args: [-f, sub/rules]
    expect:
      stdout: |
        here
  - name: hyphen-is-standard-input
    args: [-f, "-"]
    stdin: |
      .POSIX:
      all:
      	@echo piped
    expect:
      stdout: |
        piped
  - name: first-file-gives-the-default-target
    files:
      a.mk: |
        .POSIX:
        one:
        	@echo one
      b.mk: |
        .POSIX:
        two:
        	@echo two
    steps:
      - args: [-f, a.mk, -f, b.mk]
        expect:
          stdout: |
            one
      - args: [-f, b.mk, -f, a.mk]
        expect:
          stdout: |
            two
  - name: last-file-gives-the-macro
    files:
      a.mk: |
        .POSIX:
        V = a
        all:
        	@echo $(V)
      b.mk: |
        .POSIX:
        V = b
    steps:
      - args: [-f, a.mk, -f, b.mk]
        expect:
          stdout: |
            b
      - args: [-f, b.mk, -f, a.mk]
        expect:
          stdout: |
            a
  - name: file-then-standard-input
    files:
      a.mk: |
        .POSIX:
        all: piped
        	@echo file
    args: [-f, a.mk, -f, "-"]
    stdin: |
      .POSIX:
      piped:
      	@echo piped
    expect:
      stdout: |
        piped
        file
  - name: missing-file-is-an-error
    files:
      a.mk: |
        .POSIX:
        all:
        	@echo ran
    steps:
      - args: [-f, a.mk]
        expect:
          stdout: |
            ran
      - remove: [a.mk]
        args: [-f, a.mk]
        expect:
          stderr: |
            make: a.mk: No such file or directory
            make: *** No rule to make target 'a.mk'.  Stop.
          status: 2
