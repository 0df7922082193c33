section: P.7
rule: On SIGHUP, SIGINT, SIGQUIT or SIGTERM, make removes the target that it is making and reports that on standard error.
cases:
  - name: hangup
    withdrawn: Make may remove the target without a message, if it then dies of the signal.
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
        signal: {name: SIGHUP, when: ready}
        expect:
          stderr: |
            {{lines}}
          stderr_has: [out]
          status: SIGHUP
          absent: [out]
  - name: interrupt
    withdrawn: Make may remove the target without a message, if it then dies of the signal.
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
          absent: [out]
  - name: quit
    # busybox's shell ignores SIGQUIT, so another program has to wait for it.
    withdrawn: Make may remove the target without a message, if it then dies of the signal.
    makefile: |
      .POSIX:
      WAIT = exec tee ready hold
      out:
      	@echo half >$@; $(WAIT)
    files:
      hold: {fifo: true}
    steps:
      - args: ["WAIT=:"]
        expect:
          files: {out: "half\n"}
      - remove: [out]
        signal: {name: SIGQUIT, when: ready}
        expect:
          stderr: |
            {{lines}}
          stderr_has: [out]
          status: 1
          absent: [out]
  - name: terminate
    withdrawn: Make may remove the target without a message, if it then dies of the signal.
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
          absent: [out]
  - name: finished-targets-stay
    withdrawn: Make may remove the target without a message, if it then dies of the signal.
    makefile: |
      .POSIX:
      WAIT = : >ready; read line <hold
      out: part
      	@echo half >$@; $(WAIT)
      part:
      	@echo whole >$@
    files:
      hold: {fifo: true}
    steps:
      - args: ["WAIT=:"]
        expect:
          files: {out: "half\n"}
        writes: [part]
      - remove: [out, part]
        signal: {name: SIGTERM, when: ready}
        expect:
          stderr: |
            {{lines}}
          stderr_has: [out]
          status: SIGTERM
          files: {part: "whole\n"}
          absent: [out]
  - name: inferred-target
    withdrawn: Make may remove the target without a message, if it then dies of the signal.
    makefile: |
      .POSIX:
      WAIT = : >ready; read line <hold
      .SUFFIXES: .in
      all: out
      .in:
      	@echo half >$@; $(WAIT)
    files:
      out.in: {age: 10}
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
          files: {out.in: ""}
          absent: [out]
  - name: target-not-yet-written
    withdrawn: Make may keep a target whose time has not changed.
    note: POSIX removes the current target of an interrupted make, with no condition on its time. GNU make keeps a target that the commands have not yet changed.
    erratum: posix-unchanged-target-kept
    makefile: |
      .POSIX:
      WAIT = : >ready; read line <hold
      out: in
      	@$(WAIT); echo half >$@
    files:
      in: {age: 10}
      hold: {fifo: true}
    steps:
      - args: ["WAIT=:"]
        expect:
          files: {out: "half\n"}
      - remove: [out]
        files:
          out: {text: old, age: 30}
        signal: {name: SIGTERM, when: ready}
        expect:
          stderr: |
            {{lines}}
          stderr_has: [out]
          status: SIGTERM
          absent: [out]
        gnu:
          files: {out: old}
          absent: []
