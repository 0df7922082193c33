section: 5.6
rule: When a signal kills only the recipe's shell, the recipe has failed.
cases:
  - name: deleted
    cites: [5.6/14, 5.4/11, 5.5/29, 10.5.3/12, 9/7, 9/8]
    note: The manual says that make does not clean up a target when only the program that writes it is killed. GNU make deletes the target if that program is its own child. The case is named for GNU make's side.
    erratum: killed-command-deletes-target
    rule: When a signal kills only the recipe's shell, make reports a failure and does not clean up the target.
    makefile: |
      out:
      	@echo start; echo half >$@; kill -KILL $$$$
    expect:
      stdout: |
        start
      stderr: |
        make: *** [Makefile:2: out] Killed{{any}}
      status: 2
      files: {out: "half\n"}
    gnu:
      stderr: |
        make: *** [Makefile:2: out] Killed{{any}}
        make: *** Deleting file 'out'
      files: {}
      absent: [out]
  - name: precious
    cites: [5.4/11, 5.6/9, 5.6/14, 10.5.3/12, 9/7, 9/8]
    rule: A precious target stays when a signal kills only the recipe's shell.
    makefile: |
      .PRECIOUS: out
      out:
      	@echo half >$@; kill -KILL $$$$
    expect:
      stderr: |
        make: *** [Makefile:3: out] Killed{{any}}
      status: 2
      files: {out: "half\n"}
  - name: ignored
    cites: [5.4/11, 5.5/7, 5.5/14, 10.5.3/12]
    rule: The target stays when a signal kills the shell of a line whose errors are ignored.
    makefile: |
      out:
      	-@echo half >$@; kill -KILL $$$$
    expect:
      stderr: |
        make: [Makefile:2: out] Killed{{any}} (ignored)
      files: {out: "half\n"}
