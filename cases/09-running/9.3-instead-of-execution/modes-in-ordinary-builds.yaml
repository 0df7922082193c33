section: 9.3
rule: '`-n`, `-t` and `-q` follow the same decisions as a real build.'
cases:
  - name: forced-line-does-not-leak
    rule: A `+` line in one recipe does not make `-n` run the next recipe.
    cites: [9.3/17, 9.3/26, 9.3/28]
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
    cites: [9.3/17, 9.3/26, 9.3/28, 10.5.3/12, 10.5.3/34, 10.5.1/8]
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
    cites: [9.3/17, 9.3/26, 8.4/8]
    rule: A line that refers to `MAKEINFO` or `MAKEFLAGS` is not run under `-n`.
    makefile: |
      all: ; touch ran $(if $(MAKEINFO)$(MAKEFLAGS),too,too)
    args: [-n]
    expect:
      stdout: |
        touch ran too
      absent: [ran]
  - name: dry-run-after-a-restart
    cites: [9.3/5, 3.5/25, 3.5/27, 10.5.3/12, 3.5/5, 3.5/6]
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
    cites: [9.3/5, 4.3/11, 10.5.3/12]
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
    rule: '`-t` touches neither a source nor a prerequisite that is up to date.'
    cites: [9.3/18, 9.3/19]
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
    rule: '`-q` ignores the time of an order-only prerequisite, but not that it has to be made.'
    cites: [9.3/22, 9/9, 4.3/11]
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
    cites: [9.8/117, 3.5/25, 10.5.3/12, 9.8/85]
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
