section: 4.2
rule: An equals sign that arrives by expansion is part of a name; one written after the colon makes an assignment.
basis: observed
cases:
  - name: in-a-prerequisite
    makefile: |
      name = size=2
      all: $(name) ; @echo '[$^] [$(size)]'
    files:
      size=2: ""
    expect:
      stdout: |
        [size=2] []

  - name: in-a-target
    makefile: |
      eq = =
      all: size$(eq)2
      size$(eq)2: ; @echo '$@'
    expect:
      stdout: |
        size=2

  - name: written-after-the-colon
    makefile: |
      all: size=2
      all: ; @echo '[$^] [$(size)]'
    files:
      size=2: ""
    expect:
      stdout: |
        [] [2]

  - name: backslash-does-not-protect-it
    since: 3.82
    makefile: |
      all: size\=2
      all: ; @echo '[$^]'
    files:
      size=2: ""
    expect:
      stdout: |
        []

  - name: written-in-a-later-prerequisite
    makefile: |
      all: first size=2
      	@echo '[$^]'
    files:
      first: ""
      size=2: ""
    expect:
      stdout: |
        [first size=2]
