section: 5.5
rule: With `.DELETE_ON_ERROR` the target of a failed recipe is deleted if the recipe changed it.
cases:
  - name: changed-by-an-earlier-line
    cites: [4.9/27, 5.5/27, 5.5/28, 10.5.3/12, 5.5/3, 9/7, 9/8, 4.2/15]
    makefile: |
      out: in
      	@echo half >$@
      	@echo failing; exit 37
      .DELETE_ON_ERROR:
    files:
      in: {age: 30}
      out: {age: 60}
    expect:
      stdout: |
        failing
      stderr: |
        make: *** [Makefile:3: out] Error 37
        make: *** Deleting file 'out'
      status: 2
      absent: [out]
  - name: unchanged-file-stays
    cites: [4.9/27, 5.6/2, 5.5/3, 9/7, 9/8, 4.2/15]
    makefile: |
      .DELETE_ON_ERROR:
      out: in
      	@echo failing; exit 37
    files:
      in: {age: 30}
      out: {age: 60, text: "old\n"}
    expect:
      stdout: |
        failing
      stderr: |
        make: *** [Makefile:3: out] Error 37
      status: 2
      files: {out: "old\n"}
  - name: other-files-stay
    cites: [4.9/27, 5.5/27, 5.5/28, 5.5/3, 9/7, 9/8, 4.3/2]
    makefile: |
      .DELETE_ON_ERROR:
      out: dep
      	@touch out side; exit 37
      dep:
      	@touch dep
    expect:
      stderr: |
        make: *** [Makefile:3: out] Error 37
        make: *** Deleting file 'out'
      status: 2
      files: {dep: "", side: ""}
      absent: [out]
  - name: every-target-of-a-pattern-rule
    basis: observed
    makefile: |
      .DELETE_ON_ERROR:
      %.c %.h:
      	@echo failing; touch $*.c $*.h; exit 37
    args: [p.c]
    expect:
      stdout: |
        failing
      stderr: |
        make: *** [Makefile:3: p.c] Error 37
        make: *** Deleting file 'p.c'
        make: *** [p.c] Deleting file 'p.h'
      status: 2
      absent: [p.c, p.h]
  - name: each-failure-under-keep-going
    cites: [4.9/27, 5.5/18, 10.5.3/12, 9.2/9, 9/8]
    makefile: |
      .DELETE_ON_ERROR:
      a b:
      	@echo $@; touch $@; exit 37
    args: [-k, a, b]
    expect:
      stdout: |
        a
        b
      stderr: |
        make: *** [Makefile:3: a] Error 37
        make: *** Deleting file 'a'
        make: *** [Makefile:3: b] Error 37
        make: *** Deleting file 'b'
      status: 2
      absent: [a, b]
