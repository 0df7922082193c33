section: P.11.1
rule: A line is a rule if its first colon comes before any equals sign, apart from those in references and comments.
cases:
  - name: equals-sign-after-a-semicolon
    makefile: |
      .POSIX:
      all: ; @echo a=b
    expect:
      stdout: |
        a=b

  - name: shell-variable-without-blanks
    makefile: |
      .POSIX:
      all:;@v=set;echo $$v
    expect:
      stdout: |
        set

  - name: equals-sign-after-prerequisites
    makefile: |
      .POSIX:
      all: part ; @test a = a && echo all
      part: ; @echo part=1
    expect:
      stdout: |
        part=1
        all

  - name: command-defines-no-macro
    makefile: |
      .POSIX:
      V = macro
      all: part
      	@echo $(V)
      part: ; @V=shell
    expect:
      stdout: |
        macro

  - name: colon-after-a-semicolon
    makefile: |
      .POSIX:
      all: ; @echo a: b:: c
    expect:
      stdout: |
        a: b:: c

  - name: equals-sign-in-a-comment
    makefile: |
      .POSIX:
      all: part # V=1
      part:# W = 2; echo hidden
      	@echo part
    expect:
      stdout: |
        part

  - name: value-looks-like-a-rule
    makefile: |
      .POSIX:
      V=first: ; @echo wrong
      all:
      	@echo '$(V)'
    expect:
      stdout: |
        first: ; @echo wrong

  - name: value-starts-with-a-colon
    makefile: |
      .POSIX:
      V =:a
      W=:
      all:
      	@echo '$(V) $(W)'
    expect:
      stdout: |
        :a :

  - name: substitution-in-the-name-of-a-macro
    makefile: |
      .POSIX:
      N = V.c
      $(N:.c=.o) = value
      all:
      	@echo $(V.o)
    expect:
      stdout: |
        value

  - name: substitutions-around-the-colon
    makefile: |
      .POSIX:
      V = x.c
      ${V:.c=.out}:${V:.c=.in};@echo $@=$(V:.c=.in)
    files:
      x.in: ""
    expect:
      stdout: |
        x.out=x.in

  - name: equals-sign-on-a-continued-line
    makefile: |
      .POSIX:
      all: \
      	; @echo a=b
    expect:
      stdout: |
        a=b

  - name: sign-on-a-continued-line
    makefile: |
      .POSIX:
      V \
      	= value
      all \
      	:
      	@echo $(V)
    expect:
      stdout: |
        value

  - name: macro-and-target-share-a-name
    makefile: |
      .POSIX:
      all = value
      all:
      	@echo $(all) $@
    expect:
      stdout: |
        value all

  - name: macro-name-looks-like-an-inference-rule
    makefile: |
      .POSIX:
      .c.o = value
      all:
      	@echo $(.c.o)
    expect:
      stdout: |
        value

  - name: names-that-begin-with-include
    makefile: |
      .POSIX:
      include_dir = value
      include.out: include
      	@echo $(include_dir)
      include:
      	@echo target
    expect:
      stdout: |
        target
        value
