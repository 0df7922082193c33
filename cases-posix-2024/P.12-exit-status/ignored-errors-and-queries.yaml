section: P.12
rule: The status is 0 if every error was ignored, and above 1 for an error under `-q`.
cases:
  - name: ignored-under-k-and-j
    makefile: |
      .POSIX:
      .IGNORE: a
      all: a b
      	@echo all
      a:
      	@false
      b:
      	-@false
    args: [-k, -j, 2]
    expect:
      stdout: |
        all
      stderr: |
        {{lines}}

  - name: missing-include-under-q
    makefile: |
      .POSIX:
      all:
      	@s=0; $(MAKE) -q -f sub.mk >/dev/null 2>&1 || s=$$?; test $$s -gt 1 && echo error
    files:
      sub.mk: |
        .POSIX:
        include none.mk
        all:
    expect:
      stdout: |
        error
