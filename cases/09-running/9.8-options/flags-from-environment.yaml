section: 5.7.3
rule: Options and assignments in the environment's MAKEFLAGS or GNUMAKEFLAGS act as if they were arguments.
cases:
  - name: letters-without-dash
    makefile: |
      v = file
      all: ; echo $(v)
    env: {MAKEFLAGS: ks}
    expect:
      stdout: |
        file
  - name: dashed-words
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
    since: 4.0
    makefile: |
      v = file
      all: ; echo $(v)
    env: {GNUMAKEFLAGS: --silent}
    expect:
      stdout: |
        file
  - name: directory
    erratum: environment-makeflags-strict
    makefile: |
      all: ; echo here
    files:
      sub/Makefile: |
        all: ; echo there
    env: {MAKEFLAGS: "-s -C sub"}
    expect: {stdout: "here\n"}
    gnu: {stdout: "there\n"}
  - name: goal
    since: 4.4.1
    basis: observed
    note: >-
      The manual says nothing of a goal in MAKEFLAGS. GNU make takes it as an argument.
    makefile: |
      all other: ; echo $@
    env: {MAKEFLAGS: "-s other"}
    expect: {stdout: "other\n"}
  - name: mflags-is-not-read
    makefile: |
      v = file
      all: ; echo $(v)
    env: {MFLAGS: -s}
    expect:
      stdout: |
        echo file
        file
