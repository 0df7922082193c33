section: P.7
rule: On SIGHUP, SIGINT, SIGQUIT or SIGTERM, make removes the current target if its time has changed, and does not succeed.
cases:
  - name: hangup
    makefile: |
      .POSIX:
      HOLD = : >ready; read line <hold
      out:
      	@echo half >$@; $(HOLD)
    files:
      hold: {fifo: true}
    steps:
      - args: ["HOLD=:"]
        expect:
          files: {out: "half\n"}
      - remove: [out]
        signal: {name: SIGHUP, when: ready}
        expect:
          stdout: |
            {{lines}}
          stderr: |
            {{lines}}
          status: SIGHUP
          absent: [out]

  - name: interrupt
    makefile: |
      .POSIX:
      HOLD = : >ready; read line <hold
      out:
      	@echo half >$@; $(HOLD)
    files:
      hold: {fifo: true}
    steps:
      - args: ["HOLD=:"]
        expect:
          files: {out: "half\n"}
      - remove: [out]
        signal: {name: SIGINT, when: ready}
        expect:
          stdout: |
            {{lines}}
          stderr: |
            {{lines}}
          status: SIGINT
          absent: [out]

  - name: quit
    # busybox's shell ignores SIGQUIT, so another program has to wait for it.
    makefile: |
      .POSIX:
      HOLD = exec tee ready hold
      out:
      	@echo half >$@; $(HOLD)
    files:
      hold: {fifo: true}
    steps:
      - args: ["HOLD=:"]
        expect:
          files: {out: "half\n"}
      - remove: [out]
        signal: {name: SIGQUIT, when: ready}
        expect:
          stdout: |
            {{lines}}
          stderr: |
            {{lines}}
          status: 1
          absent: [out]

  - name: terminate
    makefile: |
      .POSIX:
      HOLD = : >ready; read line <hold
      out:
      	@echo half >$@; $(HOLD)
    files:
      hold: {fifo: true}
    steps:
      - args: ["HOLD=:"]
        expect:
          files: {out: "half\n"}
      - remove: [out]
        signal: {name: SIGTERM, when: ready}
        expect:
          stdout: |
            {{lines}}
          stderr: |
            {{lines}}
          status: SIGTERM
          absent: [out]

  - name: existing-target
    makefile: |
      .POSIX:
      HOLD = : >ready; read line <hold
      out: in
      	@echo half >$@; $(HOLD)
    files:
      hold: {fifo: true}
      in: {age: 10}
    steps:
      - args: ["HOLD=:"]
        expect:
          files: {out: "half\n"}
      - files:
          out: {text: old, age: 30}
        signal: {name: SIGTERM, when: ready}
        expect:
          stdout: |
            {{lines}}
          stderr: |
            {{lines}}
          status: SIGTERM
          absent: [out]

  - name: finished-targets-stay
    makefile: |
      .POSIX:
      HOLD = : >ready; read line <hold
      out: part
      	@echo half >$@; $(HOLD)
      part:
      	@echo whole >$@
    files:
      hold: {fifo: true}
    steps:
      - args: ["HOLD=:"]
        expect:
          files: {out: "half\n"}
        writes: [part]
      - remove: [out, part]
        signal: {name: SIGTERM, when: ready}
        expect:
          stdout: |
            {{lines}}
          stderr: |
            {{lines}}
          status: SIGTERM
          files: {part: "whole\n"}
          absent: [out]

  - name: inferred-target
    makefile: |
      .POSIX:
      HOLD = : >ready; read line <hold
      .SUFFIXES: .in
      all: out
      .in:
      	@echo half >$@; $(HOLD)
    files:
      hold: {fifo: true}
      out.in: {age: 10}
    steps:
      - args: ["HOLD=:"]
        expect:
          files: {out: "half\n"}
      - remove: [out]
        signal: {name: SIGTERM, when: ready}
        expect:
          stdout: |
            {{lines}}
          stderr: |
            {{lines}}
          status: SIGTERM
          files: {out.in: ""}
          absent: [out]

  - name: other-targets-are-precious-or-phony
    makefile: |
      .POSIX:
      HOLD = : >ready; read line <hold
      .PRECIOUS: other
      .PHONY: all
      all: out
      out:
      	@echo half >$@; $(HOLD)
    files:
      hold: {fifo: true}
    steps:
      - args: ["HOLD=:"]
        expect:
          files: {out: "half\n"}
      - remove: [out]
        signal: {name: SIGTERM, when: ready}
        expect:
          stdout: |
            {{lines}}
          stderr: |
            {{lines}}
          status: SIGTERM
          absent: [out]
