section: P.11.9
rule: The default command of `.SCCS_GET` runs `sccs` with `SCCSFLAGS`, `get`, `SCCSGETFLAGS` and the target.
cases:
  - name: passes-both-macros
    note: POSIX fetches a file from `SCCS/` with the `sccs` utility. GNU make runs `$(GET)`.
    requires: [sccs]
    erratum: posix-no-sccs-get
    makefile: |
      .POSIX:
      SCCSFLAGS = -r
      SCCSGETFLAGS = -k
      all: data
      	@cat data
    files:
      SCCS/s.data: {text: stored, age: 10}
      bin/sccs: {mode: 755, text: "#!/bin/sh\necho sccs $* >data\n"}
      bin/get: {mode: 755, text: "#!/bin/sh\necho get >data\n"}
    env: {PATH: "{{dir}}/bin:/usr/bin:/bin"}
    args: [-s]
    expect:
      stdout: |
        sccs -r get -k data
    gnu:
      stdout: |
        get
    writes: [data]
