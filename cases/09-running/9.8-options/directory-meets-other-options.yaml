section: 9.8
rule: After `-C`, relative names start from the new directory.
cases:
  - name: old-and-new-files
    cites: [9.8/6, 9.8/62, 9.8/116, 9.8/85, 9.2/8, 9.2/9, 4.2/15]
    rule: The names of `-W` and `-o` are those of the makefile in the new directory.
    files:
      d/Makefile: |
        a: new ; @echo a
        b: old ; @echo b
      d/a: {age: 20}
      d/new: {age: 30}
      d/b: {age: 20}
      d/old: {age: 10}
    args: [-s, -W, new, -o, old, -C, d, a, b]
    expect:
      stdout: |
        a
  - name: include-directory-after-a-restart
    rule: A relative `-I` still starts from the directory of `-C` after a restart.
    basis: observed
    files:
      d/Makefile: |
        include v.mk gen.mk
        all: ; @echo $(v) $(w)
        gen.mk: ; @echo w=made >$@
      d/inc/v.mk: |
        v = inner
      inc/v.mk: |
        v = outer
    args: [-s, -C, d, -I, inc, all]
    expect:
      stdout: |
        inner made
    writes: [d/gen.mk]
  - name: include-directory-only-in-the-new-place
    rule: A relative `-I` that exists only under the directory of `-C` is searched.
    basis: observed
    files:
      d/Makefile: |
        include v.mk
        all: ; @echo $(v)
      d/inc/v.mk: |
        v = found
    args: [-s, -I, inc, -C, d]
    expect:
      stdout: |
        found
  - name: include-directory-in-a-sub-make
    rule: A sub-make takes a relative `-I` from its own directory.
    basis: observed
    makefile: |
      all: ; @$(MAKE) -C d
    files:
      d/Makefile: |
        include v.mk
        all: ; @echo $(v)
      d/inc/v.mk: |
        v = inner
      inc/v.mk: |
        v = outer
    args: [-s, -I, inc]
    expect:
      stdout: |
        inner
  - name: makefile-above
    cites: [9.8/6, 9.8/37, 10.5.3/12, 9.8/85]
    rule: An out-of-tree build names its makefile from the new directory, and writes there.
    makefile: |
      out: ; @echo text >$@
    files:
      build: {dir: true}
    args: [-s, -C, build, -f, ../Makefile]
    expect:
      files: {build/out: "text\n"}
      absent: [out]
  - name: two-directories-and-a-restart
    cites: [9.8/7, 3.5/6, 10.5.3/12, 9.8/85, 9.8/6, 3.3/1, 3.3/22, 3.5/5]
    rule: A restart ends in the same directory after two relative `-C`.
    files:
      a/b/Makefile: |
        all: ; @echo $(v)
        include gen.mk
        gen.mk: ; @echo v=made >$@
    args: [-s, -C, a, -C, b]
    expect:
      stdout: |
        made
    writes: [a/b/gen.mk]
  - name: wildcard-and-shell
    cites: [9.8/6, 8.14/3, 4.4/13, 10.5.3/26, 9.8/85, 8.14/5, 8.14/6, 6.2.2/4]
    rule: Wildcards and `$(shell)` see the new directory while the makefile is read.
    files:
      d/Makefile: |
        seen := $(shell echo *.in)
        all: *.in ; @echo $(seen) $^
      d/inner.in: {age: 10}
      outer.in: {age: 10}
    args: [-s, -C, d]
    expect:
      stdout: |
        inner.in inner.in
