section: 9.8
rule: With -e a variable from the environment beats the makefile's assignments.
cases:
  - name: short-e
    cites: [9.8/33, 6.10/4, 6.6/3]
    makefile: |
      v = file
      v += more
      w = file
      all: ; @echo $(v) $(w)
    env: {v: env}
    args: [-e]
    expect:
      stdout: |
        env file
  - name: environment-overrides
    cites: [9.8/33, 6.10/4, 6.6/3]
    makefile: |
      v = file
      v += more
      w = file
      all: ; @echo $(v) $(w)
    env: {v: env}
    args: [--environment-overrides]
    expect:
      stdout: |
        env file
  - name: off-by-default
    cites: [6.10/3, 6.6/3]
    makefile: |
      v = file
      v += more
      w = file
      all: ; @echo $(v) $(w)
    env: {v: env}
    expect:
      stdout: |
        file more file
  - name: override-still-wins
    cites: [6.7/5, 6.6/3, 9.8/33, 6.10/2, 6.10/4, 6.7/3]
    section: 6.7
    rule: Under `-e`, `override +=` adds to the value from the environment.
    makefile: |
      v = file
      override v += more
      all: ; @echo $(v)
    env: {v: "env"}
    args: [-e]
    expect:
      stdout: |
        env more
