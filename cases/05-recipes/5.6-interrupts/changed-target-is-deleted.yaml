section: 5.6
rule: When a fatal signal reaches make, it deletes the target that the running recipe has changed.
cases:
  - name: interrupt
    cites: [5.6/1, 5.6/2, 5.6/7]
    makefile: |
      out:
      	@exec ./work
    files:
      work:
        mode: 755
        text: |
          #!/bin/sh
          # Outlives the signal for a moment: GNU make loses track of a child that dies at the same instant.
          trap 'hit=yes' INT
          echo half >out; : >ready
          until test "$hit"; do :; done
          n=0; while test -e out && test $n -lt 200000; do n=$((n + 1)); done
          trap - INT; kill -INT $$
    signal: {name: SIGINT, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGINT
      files: {ready: ""}
      absent: [out]
  - name: hangup
    cites: [5.6/1, 5.6/2]
    makefile: |
      out:
      	@exec ./work
    files:
      work:
        mode: 755
        text: |
          #!/bin/sh
          # Outlives the signal for a moment: GNU make loses track of a child that dies at the same instant.
          trap 'hit=yes' HUP
          echo half >out; : >ready
          until test "$hit"; do :; done
          n=0; while test -e out && test $n -lt 200000; do n=$((n + 1)); done
          trap - HUP; kill -HUP $$
    signal: {name: SIGHUP, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGHUP
      files: {ready: ""}
      absent: [out]
  - name: termination-of-make-alone
    basis: observed
    note: Make must pass the signal on, or the recipe never ends.
    makefile: |
      out:
      	@echo half >$@; : >ready; read x <hold
    files:
      hold: {fifo: true}
    signal: {name: SIGTERM, when: ready, to: make}
    expect:
      stderr: |
        make: *** Deleting file 'out'
        make: *** [Makefile:2: out] Terminated{{any}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]
  - name: old-file-changed-by-an-earlier-line
    cites: [5.6/1, 5.6/2, 10.5.3/12, 4.2/15]
    makefile: |
      out: in
      	@echo half >$@
      	@: >ready; read x <hold
    files:
      out: {age: 60}
      in: {age: 30}
      hold: {fifo: true}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]
  - name: time-set-backwards
    cites: [5.6/1, 5.6/2, 10.5.3/12, 4.2/15]
    makefile: |
      out: in
      	@touch -t 200001010000 $@; : >ready; read x <hold
    files:
      out: {age: 60}
      in: {age: 30}
      hold: {fifo: true}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]
  - name: every-running-recipe
    cites: [5.6/1, 5.6/2, 10.5.3/12, 4.3/2, 5.4/3]
    makefile: |
      all: a b
      a:
      	@echo half >$@; echo >p; read x <hold
      b:
      	@echo half >$@; read x <p; : >ready; read x <hold
    files:
      p: {fifo: true}
      hold: {fifo: true}
    args: [-j2]
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [a, b]
  - name: whole-group
    basis: observed
    since: 4.3
    makefile: |
      a b &:
      	@touch a b; : >ready; read x <hold
    files:
      hold: {fifo: true}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        make: *** Deleting file 'a'
        make: *** [a] Deleting file 'b'
        make: *** [Makefile:2: a] Terminated{{any}}
      status: SIGTERM
      files: {ready: ""}
      absent: [a, b]
  - name: next-run-remakes-it
    cites: [5.6/1, 5.6/2, 5.6/3, 10.5.3/12, 9.5/1, 4.2/15]
    rule: The target that a signal deleted is made from scratch by the next run.
    makefile: |
      out: in
      	@echo half >$@; $(pause)
      	@echo whole >>$@
    files:
      in: {age: 30}
      hold: {fifo: true}
    steps:
      - args: ["pause=: >ready; read x <hold"]
        signal: {name: SIGTERM, when: ready}
        expect:
          stderr: |
            {{lines}}
          status: SIGTERM
          files: {ready: ""}
          absent: [out]
      - expect:
          files: {out: "half\nwhole\n"}
