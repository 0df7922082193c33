section: 9.2
rule: An argument that holds `=` is an assignment and one that starts with `-` is an option, even if a target has that name.
cases:
  - name: equals-sign
    cites: [9.2/10, 9.5/1]
    makefile: |
      eq = =
      all: ; @echo 'all [$(k)]'
      k$(eq)v: ; @echo target
    args: [k=v]
    expect:
      stdout: |
        all [v]
  - name: leading-dash
    cites: [9.2/10, 9.8/85]
    makefile: |
      all: ; echo all
      -s: ; @echo target
    args: [-s]
    expect:
      stdout: |
        all
  - name: space-inside-one-goal
    rule: An argument with a space in it is one goal.
    basis: observed
    makefile: |
      a b: ; @echo '[$@]'
      a\ b: ; @echo 'joined [$@]'
    args: ["a b"]
    expect:
      stdout: |
        joined [a b]
  - name: empty-argument-is-ignored
    rule: An empty argument is no goal.
    basis: quirk
    note: GNU make 4.3 rejects an empty argument, so scripts cannot rely on its being ignored.
    since: 4.4.1
    makefile: |
      all: ; @echo all
    args: [""]
    expect:
      stdout: |
        all
