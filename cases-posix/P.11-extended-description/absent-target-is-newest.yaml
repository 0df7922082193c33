section: P.11
rule: A target that has no file after it was made is newer than whatever depends on it.
cases:
  - name: with-commands
    makefile: |
      .POSIX:
      out: step
      	@echo out
      step:
      	@echo step
    files:
      out: ""
    expect:
      stdout: |
        step
        out
  - name: without-commands
    makefile: |
      .POSIX:
      out: force
      	@echo out
      force:
    files:
      out: ""
    expect:
      stdout: |
        out
  - name: with-only-old-prerequisites
    makefile: |
      .POSIX:
      out: group
      	@echo out
      group: in
    files:
      out: {age: 10}
      in: {age: 20}
    expect:
      stdout: |
        out
  - name: not-once-the-file-exists
    makefile: |
      .POSIX:
      all: out
      	@echo done
      out: force
      	@echo out
      force:
    files:
      out: {age: 10}
      force: {age: 20}
    expect:
      stdout: |
        done
