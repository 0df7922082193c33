section: 3.1
rule: In a rule line a backslash makes a colon, blank, semicolon or percent sign part of a name.
basis: observed
cases:
  - name: colon
    since: 4.0
    makefile: |
      all: a\:b
      a\:b:
      	@printf '%s\n' '[$@]'
    expect:
      stdout: |
        [a:b]

  - name: space
    makefile: |
      all: a\ b c
      a\ b c:
      	@printf '%s\n' '[$@]'
    expect:
      stdout: |
        [a b]
        [c]

  - name: semicolon-in-a-target
    makefile: |
      a\;b: ; @printf '%s\n' '[$@]'
    expect:
      stdout: |
        [a;b]

  - name: semicolon-in-a-prerequisite-is-unescaped-twice
    makefile: |
      all: a\\\;b
      a\;b: ; @printf '%s\n' '[$@]'
    expect:
      stdout: |
        [a;b]

  - name: percent-in-a-target
    makefile: |
      100\%:
      	@printf '%s\n' '[$@]'
    args: ["100%"]
    expect:
      stdout: |
        [100%]

  - name: doubled-backslash-before-the-colon
    makefile: |
      a\\: b
      	@printf '%s\n' '[$@] [$<]'
    files:
      b: ""
    expect:
      stdout: |
        [a\] [b]

  - name: values-keep-the-backslash
    makefile: |
      x = a\:b c\ d e\;f g\%h
      all:
      	@printf '%s\n' '[$(x)]'
    expect:
      stdout: |
        [a\:b c\ d e\;f g\%h]
