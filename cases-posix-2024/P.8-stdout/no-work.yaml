section: P.8
rule: When there is no work, make runs no command and succeeds, with or without a message.
cases:
  - name: target-is-up-to-date
    makefile: |
      .POSIX:
      out: in
      	@echo remade >>out
    files:
      in: {age: 10}
    steps:
      - expect:
          files: {out: "remade\n"}
      - expect:
          stdout: |
            {{lines}}
          files: {out: "remade\n"}
