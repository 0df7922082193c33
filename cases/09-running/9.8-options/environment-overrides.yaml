section: 9.8
rule: With -e a variable from the environment beats the makefile's assignments.
cases:
  - name: short-e
    cites: [9.8/33, 6.10/4]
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
    cites: [9.8/33, 6.10/4]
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
    cites: [6.10/3]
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
    cites: [6.7/5, 9.8/33]
    section: 6.7
    makefile: |
      override v = file
      all: ; @echo $(v)
    env: {v: env}
    args: [-e]
    expect:
      stdout: |
        file
