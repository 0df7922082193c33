section: 9.3
rule: '`-n`, `-t` and `-q` follow the same decisions as a real build.'
cases:
  - name: forced-line-does-not-leak
    cites: [9.3/17, 9.3/26, 9.3/28, 4.3/2]
    rule: A `+` line in one recipe does not make `-n` run the next recipe.
    makefile: |
      second: first ; touch second
      first: ; +touch first
    args: [-n]
    expect:
      stdout: |
        touch first
        touch second
      files: {first: ""}
      absent: [second]
  - name: forced-line-in-a-shared-recipe
    cites: [9.3/17, 9.3/26, 9.3/28, 10.5.3/12, 10.5.3/34, 10.5.1/8, 9.2/8, 9.2/9]
    rule: Under `-n`, only the `+` line of a pattern rule runs, for each of its targets.
    makefile: |
      %.out:
      	touch $@
      	+touch $*.log
    args: [-n, a.out, b.out]
    expect:
      stdout: |
        touch a.out
        touch a.log
        touch b.out
        touch b.log
      files: {a.log: "", b.log: ""}
      absent: [a.out, b.out]
  - name: similar-name-is-not-make
    cites: [9.3/17, 9.3/26, 8.4/8, 8.4/9]
    rule: A line that refers to `MAKEINFO` or `MAKEFLAGS` is not run under `-n`.
    makefile: |
      all: ; touch ran $(if $(MAKEINFO)$(MAKEFLAGS),too,too)
    args: [-n]
    expect:
      stdout: |
        touch ran too
      absent: [ran]
  - name: dry-run-after-a-restart
    cites: [9.3/5, 3.5/25, 3.5/27, 10.5.3/12, 3.5/5, 3.5/6, 3.3/1, 3.3/22, 3.5/7]
    rule: '`-n` holds again for the goals after two makefiles were remade in turn.'
    makefile: |
      out: ; touch $@ $(v)
      include one.mk
      one.mk: ; @echo include two.mk >$@
      two.mk: ; @echo v=more >$@
    args: [-n]
    expect:
      stdout: |
        touch out more
      absent: [out]
    writes: [one.mk, two.mk]
  - name: dry-run-and-an-order-only-directory
    cites: [9.3/5, 4.3/11, 10.5.3/12, 4.3/7, 4.3/5, 4.3/15]
    rule: Under `-n`, a directory that would be made does not make its dependent out of date.
    makefile: |
      out: | dir ; touch $@
      dir: ; mkdir $@
    files:
      out: {age: 10}
    args: [-n]
    expect:
      stdout: |
        mkdir dir
      absent: [dir]
  - name: touch-leaves-sources
    cites: [9.3/18, 9.3/19, 4.2/15]
    rule: '`-t` touches neither a source nor a prerequisite that is up to date.'
    makefile: |
      top: mid new ; false
      mid: src ; false
    files:
      src: {age: 40}
      mid: {age: 30}
      top: {age: 20}
      new: {age: 10}
    args: [-t]
    expect:
      stdout: |
        touch top
    writes: [top]
  - name: question-with-an-order-only-prerequisite
    cites: [9.3/22, 9/9, 4.3/11, 4.3/7, 4.3/5, 4.3/15]
    rule: '`-q` ignores the time of an order-only prerequisite, but not that it has to be made.'
    makefile: |
      out: | dir ; touch $@
      dir: ; mkdir $@
    files:
      out: {age: 10}
    steps:
      - args: [-q]
        expect:
          status: 1
          exact: [status]
      - files:
          dir: {dir: true}
        args: [-q]
        expect: {}
  - name: what-if-on-a-header-of-an-include
    cites: [9.8/117, 3.5/25, 10.5.3/12, 9.8/85, 9.2/8, 9.2/9, 4.2/15, 3.3/1, 9.8/116, 9.3/5, 4.11/2]
    rule: '`-n -W` follows the prerequisites that an included file gives.'
    makefile: |
      a b: ; compile $@
      include deps.mk
    files:
      deps.mk: |
        b: head
      head: {age: 30}
      a: {age: 20}
      b: {age: 20}
    args: [-n, -s, -W, head, a, b]
    expect:
      stdout: |
        compile b
