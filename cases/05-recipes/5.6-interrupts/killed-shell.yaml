section: 5.6
rule: When a signal kills only the recipe's shell, the changed target is deleted as well.
cases:
  - name: deleted
    rule: When a signal kills only the recipe's shell, make reports a failure and does not clean up the target.
    cites: [5.6/14, 5.4/11, 5.5/29]
    makefile: |
      out:
      	@echo start; echo half >$@; kill -KILL $$$$
    expect:
      stdout: |
        start
      stderr: |
        make: *** [Makefile:2: out] Killed
        make: *** Deleting file 'out'
      status: 2
      absent: [out]
  - name: precious
    rule: A precious target stays when a signal kills only the recipe's shell.
    cites: [5.4/11, 5.6/9, 5.6/14]
    makefile: |
      .PRECIOUS: out
      out:
      	@echo half >$@; kill -KILL $$$$
    expect:
      stderr: |
        make: *** [Makefile:3: out] Killed
      status: 2
      files: {out: "half\n"}
  - name: ignored
    rule: The target stays when a signal kills the shell of a line whose errors are ignored.
    cites: [5.4/11, 5.5/7, 5.5/14]
    makefile: |
      out:
      	-@echo half >$@; kill -KILL $$$$
    expect:
      stderr: |
        make: [Makefile:2: out] Killed (ignored)
      files: {out: "half\n"}
