section: 5.6
rule: A prerequisite of `.PRECIOUS` survives a signal.
cases:
  - name: by-name
    cites: [5.6/9, 5.6/10, 10.5.3/12]
    makefile: |
      out:
      	@echo half >$@; : >ready; read x <hold
      .PRECIOUS: other out
    files:
      hold: {fifo: true}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {out: "half\n"}
  - name: by-the-pattern-of-its-rule
    basis: observed
    makefile: |
      .PRECIOUS: %.out
      %.out:
      	@echo half >$@; : >ready; read x <hold
    files:
      hold: {fifo: true}
    args: [n.out]
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        make: *** [Makefile:3: n.out] Terminated{{any}}
      status: SIGTERM
      files: {n.out: "half\n"}
  - name: pattern-does-not-cover-an-explicit-rule
    basis: quirk
    note: Whoever writes such a pattern under `.PRECIOUS` wants the file kept, so nobody relies on its deletion.
    makefile: |
      .PRECIOUS: %.out
      n.out:
      	@echo half >$@; : >ready; read x <hold
    files:
      hold: {fifo: true}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        make: *** Deleting file 'n.out'
        make: *** [Makefile:3: n.out] Terminated{{any}}
      status: SIGTERM
      files: {ready: ""}
      absent: [n.out]
  - name: not-inherited-by-prerequisites
    cites: [5.6/2, 5.6/10, 10.5.3/12, 5.6/1, 4.3/2]
    makefile: |
      .PRECIOUS: top
      top: out
      out:
      	@echo half >$@; : >ready; read x <hold
    files:
      hold: {fifo: true}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]
  - name: secondary-is-not-precious
    note: '4.9 keeps a secondary file from being removed as intermediate, and does not mention signals.'
    basis: observed
    makefile: |
      .SECONDARY: out
      out:
      	@echo half >$@; : >ready; read x <hold
    files:
      hold: {fifo: true}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        make: *** Deleting file 'out'
        make: *** [Makefile:3: out] Terminated{{any}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]
