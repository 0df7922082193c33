section: P.8
rule: When there is no work, make says so on standard output.
cases:
  - name: target-is-up-to-date
    withdrawn: The message is optional.
    makefile: |
      .POSIX:
      out: in
      	@echo remade
    files:
      out: {age: 20}
      in: {age: 10}
    steps:
      - expect:
          stdout: |
            remade
      - files:
          out: ""
        expect:
          stdout: |
            {{any}}
            {{lines}}
          exact: [stdout]
  - name: target-has-no-commands
    withdrawn: The message is optional.
    makefile: |
      .POSIX:
      all: in
      other:
      	@echo other
    files:
      in: ""
    steps:
      - args: [other]
        expect:
          stdout: |
            other
      - expect:
          stdout: |
            {{any}}
            {{lines}}
          exact: [stdout]
