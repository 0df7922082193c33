section: 4.4
rule: >-
  A backslash turns a wildcard character into a plain one.
cases:
  - name: star
    cites: [4.4/16, 4.4/17, 10.5.3/26, 4.4/13]
    makefile: |
      all: a\*z ; @printf '%s\n' '$^'
    files:
      "a*z": ""
      abz: ""
    expect:
      stdout: |
        a*z

  - name: question-mark-and-bracket
    cites: [4.4/2, 4.4/16, 10.5.3/26, 10.5.3/31, 4.4/13, 4.4/17]
    makefile: |
      all: a\? \[b] ; @printf '%s\n' '$^'
    files:
      "a?": ""
      ax: ""
      "[b]": ""
      b: ""
    expect:
      stdout: |
        a? [b]

  - name: beside-a-real-wildcard
    cites: [4.4/2, 4.4/4, 4.4/16, 10.5.3/26, 4.4/13]
    since: 4.3
    makefile: |
      all: a\** ; @printf '%s\n' '$^'
    files:
      "a*1": ""
      "a*2": ""
      ab1: ""
    expect:
      stdout: |
        a*1 a*2

  - name: file-does-not-exist-yet
    cites: [4.4/16, 4.4/17, 10.5.3/12]
    erratum: escaped-wildcard-keeps-backslash
    note: The manual has a backslash turn a wildcard character into a plain one. GNU make keeps the backslash in the name unless the file exists.
    makefile: |
      a\*z: ; @printf '%s\n' '$@'
    expect:
      stdout: |
        a*z
    gnu:
      stdout: |
        a\*z
