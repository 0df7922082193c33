section: P.7
rule: A signal removes no directory, and nothing under `-n`, `-p` or `-q`.
cases:
  - name: directory
    makefile: |
      .POSIX:
      WAIT = : >ready; read line <hold
      out:
      	@mkdir $@; $(WAIT)
    files:
      hold: {fifo: true}
    steps:
      - args: ["WAIT=:"]
        expect:
          files: {out: ""}
      - remove: [out]
        signal: {name: SIGTERM, when: ready}
        expect:
          stderr: |
            {{lines}}
          status: SIGTERM
          files: {out: ""}
  - name: option-n
    note: POSIX removes no target on a signal if `-n`, `-p` or `-q` was given. GNU make removes one that a command has changed.
    erratum: posix-target-removed-despite-option
    makefile: |
      .POSIX:
      WAIT = : >ready; read line <hold
      out:
      	+@echo half >$@; $(WAIT)
    files:
      hold: {fifo: true}
    steps:
      - args: [-n, "WAIT=:"]
        expect:
          stdout: |
            {{lines}}
          files: {out: "half\n"}
      - remove: [out]
        args: [-n]
        signal: {name: SIGTERM, when: ready}
        expect:
          stdout: |
            {{lines}}
          stderr: |
            {{lines}}
          status: SIGTERM
          files: {out: "half\n"}
        gnu:
          files: {}
          absent: [out]
  - name: option-q
    erratum: posix-target-removed-despite-option
    makefile: |
      .POSIX:
      WAIT = : >ready; read line <hold
      out:
      	+@echo half >$@; $(WAIT)
    files:
      hold: {fifo: true}
      out: ""
    steps:
      - args: [-q, "WAIT=:"]
        expect:
          stdout: |
            {{lines}}
      - remove: [out]
        args: [-q]
        signal: {name: SIGTERM, when: ready}
        expect:
          stdout: |
            {{lines}}
          stderr: |
            {{lines}}
          status: SIGTERM
          files: {out: "half\n"}
        gnu:
          files: {}
          absent: [out]
