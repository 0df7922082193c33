section: P.11
rule: A target without any rule is up to date if its file exists, and an error if not.
cases:
  - name: prerequisite
    makefile: |
      .POSIX:
      all: in
      	@echo ran
    files:
      in: ""
    steps:
      - expect:
          stdout: |
            ran
      - remove: [in]
        expect:
          stderr: |
            make: *** No rule to make target 'in', needed by 'all'.  Stop.
          status: 2
  - name: operand
    makefile: |
      .POSIX:
      all:
      	@echo ran
    files:
      data: ""
    steps:
      - args: [data, all]
        expect:
          stdout: |
            {{lines}}
            ran
            {{lines}}
      - remove: [data]
        args: [data]
        expect:
          stderr: |
            make: *** No rule to make target 'data'.  Stop.
          status: 2
  - name: prerequisite-of-an-existing-target
    makefile: |
      .POSIX:
      all: out
      	@echo done
      out: in
      	@echo remade
    files:
      out: {age: 10}
      in: {age: 20}
    steps:
      - expect:
          stdout: |
            done
      - remove: [in]
        expect:
          stderr: |
            make: *** No rule to make target 'in', needed by 'out'.  Stop.
          status: 2
  - name: unneeded-target-is-no-error
    makefile: |
      .POSIX:
      all:
      	@echo ran
      other: missing
    expect:
      stdout: |
        ran
