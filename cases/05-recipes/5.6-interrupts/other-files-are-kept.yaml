section: 5.6
rule: A signal removes only a target that is being made and whose time has changed.
cases:
  - name: unchanged-target
    cites: [5.6/1, 5.6/2, 4.2/15]
    makefile: |
      out: in
      	@: >ready; read x <hold
    files:
      out: {age: 60, text: "old\n"}
      in: {age: 30}
      hold: {fifo: true}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {out: "old\n", ready: ""}
  - name: finished-prerequisite-and-temporary-file
    cites: [5.6/1, 5.6/17, 10.5.3/12, 4.3/2]
    makefile: |
      out: dep
      	@echo half >$@.tmp; : >ready; read x <hold; mv $@.tmp $@
      dep:
      	@echo whole >$@
    files:
      hold: {fifo: true}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {dep: "whole\n", out.tmp: "half\n"}
      absent: [out]
  - name: phony-target
    note: The manual deletes the target's file, and 4.6 says that a phony target is not the name of a file.
    rule: A signal does not delete a file that has the name of a phony target.
    basis: observed
    makefile: |
      .PHONY: out
      out:
      	@echo half >$@; : >ready; read x <hold
    files:
      hold: {fifo: true}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        make: *** [Makefile:3: out] Terminated{{any}}
      status: SIGTERM
      files: {out: "half\n"}
  - name: directory
    note: The manual speaks only of deleting a file. POSIX keeps a directory, which may hold other work.
    rule: A signal does not delete a target that is a directory.
    basis: observed
    makefile: |
      out:
      	@mkdir $@; : >ready; read x <hold
    files:
      hold: {fifo: true}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        make: *** [Makefile:2: out] Terminated{{any}}
      status: SIGTERM
      files: {out: ""}
  - name: uncatchable-signal
    cites: [5.6/12, 5.6/13, 10.5.3/12]
    makefile: |
      out:
      	@echo half >$@; : >ready; read x <hold
    files:
      hold: {fifo: true}
    signal: {name: SIGKILL, when: ready}
    expect:
      status: SIGKILL
      files: {out: "half\n"}
