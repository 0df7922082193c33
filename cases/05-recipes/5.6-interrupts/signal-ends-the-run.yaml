section: 5.6
rule: A fatal signal ends the whole run, even where errors would be ignored.
cases:
  - name: keep-going
    cites: [5.6/1, 5.4/13, 10.5.3/12, 9.2/9]
    makefile: |
      out:
      	@: >ready; read x <hold
      other:
      	@touch $@
    files:
      hold: {fifo: true}
    args: [-k, out, other]
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [other]
  - name: minus-prefix
    cites: [5.6/1, 5.6/2, 10.5.3/12]
    makefile: |
      out:
      	-@echo half >$@; : >ready; read x <hold
      	@touch later
    files:
      hold: {fifo: true}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out, later]
  - name: intermediate-files-are-removed
    rule: A fatal signal also removes the intermediate files that were made.
    basis: observed
    makefile: |
      %.out: %.mid
      	@: >ready; read x <hold
      %.mid: %.src
      	@touch $@
    files:
      n.src: ""
      hold: {fifo: true}
    args: [n.out]
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        make: *** [Makefile:2: n.out] Terminated{{any}}
        make: *** Deleting intermediate file 'n.mid'
      status: SIGTERM
      files: {ready: ""}
      absent: [n.mid]
  - name: sub-make-cleans-up-too
    rule: SIGTERM is passed on to a sub-make, which deletes its own changed target.
    basis: observed
    makefile: |
      all:
      	@exec $(MAKE) out
      out:
      	@echo half >$@; : >ready; read x <hold
    files:
      hold: {fifo: true}
    args: [-s]
    signal: {name: SIGTERM, when: ready, to: make}
    expect:
      stderr: |
        make[1]: *** Deleting file 'out'
        make[1]: *** [Makefile:4: out] Terminated{{any}}
        make: *** [Makefile:2: all] Terminated{{any}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]
  - name: inherited-ignored-signal-is-not-fatal
    rule: A signal that was ignored when make started stays ignored.
    basis: observed
    makefile: |
      all:
      	@trap '' HUP; $(MAKE) out
      out:
      	@echo whole >$@; kill -HUP $$PPID
      	@echo finished
    args: [-s]
    expect:
      stdout: |
        finished
      files: {out: "whole\n"}
