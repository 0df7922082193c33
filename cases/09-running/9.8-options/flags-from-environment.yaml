section: 9.8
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
  - name: unknown-option-is-an-error
    basis: observed
    since: 4.4.1
    makefile: |
      v = file
      all: ; echo $(v)
    env: {MAKEFLAGS: "--frobnicate -s"}
    expect:
      stderr: |
        {{any}}: unrecognized option '--frobnicate'
        {{lines}}
      status: 2
      stderr_has: [frobnicate]
  - name: file-and-directory
    basis: observed
    since: 4.4.1
    makefile: |
      v = file
      all: ; echo $(v)
    files:
      sub/alt: |
        all: ; echo alt
    env: {MAKEFLAGS: "-s -f alt -C sub"}
    expect:
      stdout: |
        alt
  - name: goal
    basis: observed
    since: 4.4.1
    makefile: |
      all other: ; echo $@
    env: {MAKEFLAGS: "-s other"}
    expect:
      stdout: |
        other
  - name: mflags-is-not-read
    makefile: |
      v = file
      all: ; echo $(v)
    env: {MFLAGS: -s}
    expect:
      stdout: |
        echo file
        file
