section: 5.6
rule: When a signal kills only the recipe's shell, the changed target is deleted as well.
basis: observed
cases:
  - name: deleted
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
    makefile: |
      out:
      	-@echo half >$@; kill -KILL $$$$
    expect:
      stderr: |
        make: [Makefile:2: out] Killed (ignored)
      files: {out: "half\n"}
