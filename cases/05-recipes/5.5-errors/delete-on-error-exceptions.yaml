section: 5.5
rule: >-
  `.DELETE_ON_ERROR` spares a target when the error is ignored, or when a signal would spare it.
cases:
  - name: ignored-error
    cites: [5.5/14, 5.5/28, 10.5.3/12, 5.5/7]
    makefile: |
      .DELETE_ON_ERROR:
      out:
      	-@echo half >$@; exit 37
    expect:
      stderr: |
        make: [Makefile:3: out] Error 37 (ignored)
      files: {out: "half\n"}
  - name: precious
    cites: [4.9/27, 5.6/9, 10.5.3/12, 5.5/3, 9/7, 9/8]
    section: 4.9
    makefile: |
      .DELETE_ON_ERROR:
      .PRECIOUS: out
      out:
      	@echo half >$@; exit 37
    expect:
      stderr: |
        make: *** [Makefile:4: out] Error 37
      status: 2
      files: {out: "half\n"}
  - name: phony
    note: The manual deletes the target's file, and 4.6 says that a phony target is not the name of a file.
    basis: observed
    makefile: |
      .DELETE_ON_ERROR:
      .PHONY: out
      out:
      	@echo half >$@; exit 37
    expect:
      stderr: |
        make: *** [Makefile:4: out] Error 37
      status: 2
      files: {out: "half\n"}
  - name: directory
    note: The manual speaks only of deleting a file. POSIX keeps a directory, which may hold other work.
    basis: observed
    makefile: |
      .DELETE_ON_ERROR:
      out:
      	@mkdir $@; exit 37
    expect:
      stderr: |
        make: *** [Makefile:3: out] Error 37
      status: 2
      files: {out: ""}
  - name: not-inherited-by-a-sub-make
    cites: [4.9/27, 5.5/29, 10.5.3/12, 5.5/3, 5.7.1/2, 3.2/10, 9/7, 9/8]
    rule: '`.DELETE_ON_ERROR` holds for its own makefile, not for a sub-make''s.'
    since: 4.2
    makefile: |
      .DELETE_ON_ERROR:
      all:
      	@$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        out:
        	@echo half >$@; exit 37
    expect:
      stderr: |
        make[1]: *** [sub.mk:2: out] Error 37
        make: *** [Makefile:3: all] Error 2
      status: 2
      files: {out: "half\n"}
