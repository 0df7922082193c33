section: P.11.8
rule: "`$<` is the file that let an inference rule be chosen, and in `.DEFAULT` the target."
cases:
  - name: not-an-explicit-prerequisite
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      x.out: header
      .in.out:
      	@echo $<
    files:
      x.in: ""
      header: ""
    args: [x.out]
    expect:
      stdout: |
        x.in
  - name: default-rule
    makefile: |
      .POSIX:
      all: missing
      .DEFAULT:
      	@echo '[$<]'
    expect:
      stdout: |
        [missing]
