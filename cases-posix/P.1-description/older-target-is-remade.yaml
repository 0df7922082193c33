section: P.1
rule: A target that is older than a prerequisite is made again.
cases:
  - name: older-target
    makefile: |
      .POSIX:
      out: in
      	@echo remade
    files:
      out: {age: 20}
      in: {age: 10}
    expect:
      stdout: |
        remade
