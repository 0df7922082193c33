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
  - name: derived-file-follows-its-source
    makefile: |
      .POSIX:
      out: in
      	@cp in out
    files:
      in: {text: one, age: 10}
    steps:
      - expect:
          files: {out: one}
      - files:
          in: two
        expect:
          files: {out: two}
  - name: one-newer-prerequisite-is-enough
    makefile: |
      .POSIX:
      out: a b c
      	@echo remade
    files:
      out: {age: 20}
      a: {age: 30}
      b: {age: 10}
      c: {age: 30}
    expect:
      stdout: |
        remade
  - name: newer-target-is-left
    makefile: |
      .POSIX:
      all: out
      	@echo done
      out: in
      	@echo remade
    files:
      out: {age: 10}
      in: {age: 20}
    expect:
      stdout: |
        done
