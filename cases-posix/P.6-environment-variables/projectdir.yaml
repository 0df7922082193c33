section: P.6
rule: "`PROJECTDIR` names the directory whose `SCCS` directory is searched; unset or empty, the current one is."
requires: [sccs]
cases:
  - name: absolute-path
    note: POSIX has `PROJECTDIR` move the search for SCCS files. GNU make ignores the variable.
    erratum: posix-no-projectdir
    makefile: |
      .POSIX:
      all: data
      	@cat data
      .SCCS_GET:
      	@echo fetched >$@
    files:
      data: "present\n"
    env: {PROJECTDIR: "{{dir}}/project"}
    steps:
      - expect:
          stdout: |
            present
      - remove: [data]
        files:
          project/SCCS/s.data: {text: stored, age: 10}
        expect:
          stdout: |
            fetched
        gnu:
          stdout: ""
          stderr: |
            make: *** No rule to make target 'data', needed by 'all'.  Stop.
          status: 2
  - name: empty-value
    erratum: posix-no-sccs-get
    makefile: |
      .POSIX:
      all: data
      	@cat data
      .SCCS_GET:
      	@echo fetched >$@
    files:
      SCCS/s.data: {text: stored, age: 10}
      get:
        mode: 755
        text: |
          #!/bin/sh
          for a; do case $a in -p) p=1;; *s.*) in=$a;; esac; done
          [ -n "$p" ] || { rm -f ${in##*s.}; exec >${in##*s.}; }
          cat $in
    env: {PROJECTDIR: "", GET: ./get}
    args: [-s]
    expect:
      stdout: |
        fetched
    gnu:
      stdout: stored
    writes: [data]
