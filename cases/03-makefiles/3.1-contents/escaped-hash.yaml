section: 3.1
rule: A backslash before `#` gives a literal `#`.
cases:
  - name: in-a-value
    cites: [3.1/17, 3.1/15]
    makefile: |
      x = a\#b\#c# comment
      all:
      	@printf '%s\n' '[$(x)]'
    expect:
      stdout: |
        [a#b#c]

  - name: in-a-target-and-a-prerequisite
    cites: [3.1/17, 10.5.3/12]
    makefile: |
      all: \#draft\#
      \#draft\#:
      	@printf '%s\n' '[$@]'
    expect:
      stdout: |
        [#draft#]

  - name: backslashes-before-it-are-halved
    basis: quirk
    note: GNU make halves a run of backslashes before `#`, and real makefiles put only one there.
    makefile: |
      two = a\\#b
      three = a\\\#b
      elsewhere = a\\b
      all:
      	@printf '%s\n' '[$(two)] [$(three)] [$(elsewhere)]'
    expect:
      stdout: |
        [a\] [a\#b] [a\\b]

  - name: from-a-variable-it-starts-no-comment
    cites: [3.1/17, 3.8/4, 3.8/6, 10.5.3/12, 4.3/2, 6.5/6]
    makefile: |
      hash := \#
      x := a$(hash)b
      all: c$(hash)d
      c$(hash)d:
      	@echo '[$(x)] [$@]'
    expect:
      stdout: |
        [a#b] [c#d]
