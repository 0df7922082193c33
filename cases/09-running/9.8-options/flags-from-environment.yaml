section: 5.7.3
rule: Options and assignments in the environment's MAKEFLAGS or GNUMAKEFLAGS act as if they were arguments.
cases:
  - name: letters-without-dash
    cites: [5.7.3/32, 5.7.3/36, 5.7.3/37, 9.8/85]
    makefile: |
      v = file
      all: ; echo $(v)
    env: {MAKEFLAGS: ks}
    expect:
      stdout: |
        file
  - name: dashed-words
    cites: [5.7.3/32, 5.7.3/36, 5.7.3/37, 9.8/61]
    makefile: |
      v = file
      all: ; echo $(v)
    env: {MAKEFLAGS: "-k --dry-run"}
    expect:
      stdout: |
        echo file
  - name: assignment
    basis: observed
    makefile: |
      v = file
      all: ; echo $(v)
    env: {MAKEFLAGS: "s -- v=a\\ b"}
    expect:
      stdout: |
        a b
  - name: argument-beats-assignment
    basis: observed
    makefile: |
      v = file
      all: ; echo $(v)
    env: {MAKEFLAGS: v=env}
    args: [-s, v=arg]
    expect:
      stdout: |
        arg
  - name: gnumakeflags
    cites: [5.7.3/40, 5.7.3/41, 5.7.3/37, 9.8/85]
    since: 4.0
    makefile: |
      v = file
      all: ; echo $(v)
    env: {GNUMAKEFLAGS: --silent}
    expect:
      stdout: |
        file
  - name: directory
    cites: [5.7.3/37, 5.7.3/32, 9.8/85]
    erratum: environment-makeflags-strict
    makefile: |
      all: ; echo here
    files:
      sub/Makefile: |
        all: ; echo there
    env: {MAKEFLAGS: "-s --directory=sub"}
    expect: {stdout: "here\n"}
    gnu: {stdout: "there\n"}
  - name: goal
    rule: A plain word in the environment's `MAKEFLAGS` is a goal.
    basis: quirk
    note: '`MAKEFLAGS` is meant for options and assignments, and nothing relies on GNU make taking a goal from it.'
    since: 4.4.1
    makefile: |
      all other: ; echo $@
    env: {MAKEFLAGS: "-s other"}
    expect: {stdout: "other\n"}
  - name: mflags-is-not-read
    cites: [5.7.3/35, 5.2/1]
    rule: '`MFLAGS` in the environment sets no option.'
    makefile: |
      v = file
      all: ; echo $(v)
    env: {MFLAGS: -s}
    expect:
      stdout: |
        echo file
        file
