section: 4.2
rule: An equals sign that arrives by expansion is part of a name; one written after the colon makes an assignment.
cites: [6.11/6, 6.11/4, 10.5.3/26, 6.5/12]
cases:
  - name: in-a-prerequisite
    basis: observed
    makefile: |
      name = size=2
      all: $(name) ; @echo '[$^] [$(size)]'
    files:
      size=2: ""
    expect:
      stdout: |
        [size=2] []

  - name: in-a-target
    basis: observed
    makefile: |
      eq = =
      all: size$(eq)2
      size$(eq)%: ; @echo '$@ has the stem $*'
    expect:
      stdout: |
        size=2 has the stem 2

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
    basis: quirk
    note: GNU make reads the line as an assignment to a name that ends in a backslash, which no makefile means.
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
    basis: observed
    makefile: |
      all: first size=2
      	@echo '[$^]'
    files:
      first: ""
      size=2: ""
    expect:
      stdout: |
        [first size=2]
