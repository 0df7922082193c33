section: 3.1
rule: In a rule line a backslash makes a colon, blank, semicolon or percent sign part of a name.
cites: [6.5/2, 6.2.1/3]
cases:
  - name: colon
    basis: observed
    since: 4.0
    makefile: |
      all: a\:b
      a\:b:
      	@printf '%s\n' '[$@]'
    expect:
      stdout: |
        [a:b]

  - name: space
    basis: observed
    makefile: |
      all: a\ b c
      a\ b c:
      	@printf '%s\n' '[$@]'
    expect:
      stdout: |
        [a b]
        [c]

  - name: semicolon-in-a-target
    basis: quirk
    note: GNU make treats a backslash before a semicolon differently in targets and prerequisites, and makefiles avoid such names.
    makefile: |
      a\;b: ; @printf '%s\n' '[$@]'
    expect:
      stdout: |
        [a;b]

  - name: semicolon-in-a-prerequisite-is-unescaped-twice
    basis: quirk
    note: The three backslashes are needed only because GNU make scans the line twice.
    makefile: |
      all: a\\\;b
      a\;b: ; @printf '%s\n' '[$@]'
    expect:
      stdout: |
        [a;b]

  - name: percent-in-a-target
    basis: observed
    makefile: |
      100\%:
      	@printf '%s\n' '[$@]'
    args: ["100%"]
    expect:
      stdout: |
        [100%]

  - name: doubled-backslash-before-the-colon
    basis: quirk
    note: No real makefile has a target whose name ends in a backslash.
    makefile: |
      a\\: b
      	@printf '%s\n' '[$@] [$<]'
    files:
      b: ""
    expect:
      stdout: |
        [a\] [b]

  - name: values-keep-the-backslash
    rule: In a variable's value, a backslash before a colon, blank, semicolon or percent sign is ordinary text.
    makefile: |
      x = a\:b c\ d e\;f g\%h
      all:
      	@printf '%s\n' '[$(x)]'
    expect:
      stdout: |
        [a\:b c\ d e\;f g\%h]
