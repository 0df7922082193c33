section: P.7
rule: After cleaning up, make dies of the signal; one that was ignored at the start stays ignored.
cases:
  - name: dies-of-sigterm
    withdrawn: Make either writes a diagnostic and exits with an error status, or writes none and dies of the signal.
    makefile: |
      .POSIX:
      WAIT = : >ready; read line <hold
      out:
      	@echo half >$@; $(WAIT)
    files:
      hold: {fifo: true}
    steps:
      - args: ["WAIT=:"]
        expect:
          files: {out: "half\n"}
      - remove: [out]
        signal: {name: SIGTERM, when: ready}
        expect:
          stderr: |
            {{lines}}
          stderr_has: [out]
          status: SIGTERM
          exact: [status]
  - name: dies-of-sigint
    withdrawn: Make either writes a diagnostic and exits with an error status, or writes none and dies of the signal.
    makefile: |
      .POSIX:
      WAIT = : >ready; read line <hold
      out:
      	@echo half >$@; $(WAIT)
    files:
      hold: {fifo: true}
    steps:
      - args: ["WAIT=:"]
        expect:
          files: {out: "half\n"}
      - remove: [out]
        signal: {name: SIGINT, when: ready}
        expect:
          stderr: |
            {{lines}}
          stderr_has: [out]
          status: SIGINT
          exact: [status]
  - name: other-signals-remove-nothing
    note: POSIX gives every other signal its standard action, and SIGUSR1 ends a process. GNU make catches it, and switches its debug output.
    erratum: posix-sigusr1-is-caught
    makefile: |
      .POSIX:
      WAIT = : >ready; read line <hold
      out:
      	@echo half >$@; $(WAIT)
    files:
      hold: {fifo: true}
    steps:
      - args: ["WAIT=:"]
        expect:
          files: {out: "half\n"}
      - remove: [out]
        signal: {name: SIGUSR1, when: ready}
        expect:
          stderr: |
            {{lines}}
          status: SIGUSR1
          files: {out: "half\n"}
          exact: [status]
        gnu:
          status: 2
          files: {}
          absent: [out]
  - name: ignored-signal
    makefile: |
      .POSIX:
      all:
      	@trap '' HUP; sh -c 'echo $$$$ >pid; exec $(MAKE) -f sub.mk'
    files:
      sub.mk: |
        .POSIX:
        out:
        	@echo half >$@; kill -s HUP `cat pid`
        	@echo whole >$@
    args: [-s]
    expect:
      files: {out: "whole\n"}
    writes: [pid]
