section: P.11.5
rule: A macro from an operand or the environment keeps the characters that are special in a makefile.
cases:
  - name: colon-and-semicolon-in-an-operand
    makefile: |
      .POSIX:
      all:
      	@echo '$(V)'
    args: ["V=a: b; c"]
    expect:
      stdout: |
        a: b; c

  - name: signs-in-a-variable
    makefile: |
      .POSIX:
      all:
      	@echo '$(V)'
    env: {V: "a=b: c # d"}
    expect:
      stdout: |
        a=b: c # d

  - name: several-operands-reach-another-make
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        A = inner
        AB = inner
        B = inner
        all:
        	@printf '%s\n' '$(A)' '$(AB)' '$(B)'
    args: [-s, "AB=x=y z", "A=ends\\", B=-n]
    expect:
      stdout: |
        ends\
        x=y z
        -n

  - name: makeflags-macro-reaches-another-make
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        V = inner
        W = inner
        all:
        	@echo $(V) $(W)
    env: {MAKEFLAGS: V=flags}
    args: [-s, W=operand]
    expect:
      stdout: |
        flags operand

  - name: makeflags-with-extra-blanks
    makefile: |
      .POSIX:
      all:
      	echo $(V)
    env: {MAKEFLAGS: "-s   V=one"}
    expect:
      stdout: |
        one

  - name: letters-of-a-macro-are-no-options
    makefile: |
      .POSIX:
      all:
      	@echo $(nt)
    env: {MAKEFLAGS: nt=q}
    expect:
      stdout: |
        q
