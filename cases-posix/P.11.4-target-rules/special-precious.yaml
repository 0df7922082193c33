section: P.11.4
rule: A signal removes no prerequisite of `.PRECIOUS`, and no target at all if it has none.
cases:
  - name: named-target
    makefile: |
      .POSIX:
      WAIT = : >ready; read line <hold
      .PRECIOUS: out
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
          status: SIGTERM
          files: {out: "half\n"}
  - name: other-target-is-removed
    withdrawn: Make may remove the target without a message, if it then dies of the signal.
    makefile: |
      .POSIX:
      WAIT = : >ready; read line <hold
      .PRECIOUS: other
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
          absent: [out]
  - name: occurrences-add-up
    makefile: |
      .POSIX:
      WAIT = : >ready; read line <hold
      .PRECIOUS: out
      .PRECIOUS: other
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
          status: SIGINT
          files: {out: "half\n"}
  - name: no-prerequisites
    note: POSIX makes every target precious when `.PRECIOUS` has no prerequisites. GNU make gives that line no effect.
    erratum: posix-bare-precious
    makefile: |
      .POSIX:
      WAIT = : >ready; read line <hold
      .PRECIOUS:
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
          status: SIGTERM
          files: {out: "half\n"}
        gnu:
          files: {}
          absent: [out]
