section: P.12
rule: Under `-q` the status is 0 for up to date, 1 for out of date, and greater for an error.
cases:
  - name: one-stale-operand-of-two
    makefile: |
      .POSIX:
      a b: in
      	@cp in $@
    files:
      a: {age: 10}
      in: {age: 20}
      b: {age: 30}
    steps:
      - args: [-q, a]
        expect:
          stdout: |
            {{lines}}
      - args: [-q, a, b]
        expect:
          stdout: |
            {{lines}}
          status: 1
          exact: [status]
  - name: target-without-a-rule
    makefile: |
      .POSIX:
      all:
      	@s=0; $(MAKE) -q -f sub.mk >/dev/null 2>&1 || s=$$?; test $$s -gt 1 && echo error
    files:
      sub.mk: |
        .POSIX:
        out: in
        	@cp in out
    expect:
      stdout: |
        error
  - name: missing-makefile
    makefile: |
      .POSIX:
      all:
      	@s=0; $(MAKE) -q -f missing.mk >/dev/null 2>&1 || s=$$?; test $$s -gt 1 && echo error
    expect:
      stdout: |
        error
