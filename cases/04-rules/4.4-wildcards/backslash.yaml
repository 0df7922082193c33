section: 4.4
rule: >-
  A backslash turns a wildcard character into a plain one. A name that then matches no file stays as written.
cases:
  - name: star
    makefile: |
      all: a\*z ; @printf '%s\n' '$^'
    files:
      "a*z": ""
      abz: ""
    expect:
      stdout: |
        a*z

  - name: question-mark-and-bracket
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
    basis: observed
    note: >-
      4.4 has the backslash turn the wildcard off, and 4.4.2 leaves a wildcard that matches nothing as it is. GNU make keeps the backslash unless the file exists.
    makefile: |
      a\*z: ; @printf '%s\n' '$@'
    expect:
      stdout: |
        a\*z
