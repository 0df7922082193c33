section: 3.3
rule: A relative name that is not in the current directory is sought in the `-I` directories, in order.
cases:
  - name: current-directory-and-then-each-option
    cites: [3.3/15, 3.3/16, 9.8/43, 3.3/1]
    makefile: |
      include a.mk b.mk c.mk
      all:
      	@echo $(a) $(b) $(c)
    files:
      a.mk: |
        a = here
      one/a.mk: |
        a = one
      one/b.mk: |
        b = one
      two/b.mk: |
        b = two
      two/c.mk: |
        c = two
    args: [-I, absent, -I, one, --include-dir=two]
    expect:
      stdout: |
        here one two

  - name: name-with-a-directory
    cites: [3.3/15, 3.3/16, 3.3/25]
    makefile: |
      -include sub/part.mk
      all:
      	@echo '[$(x)]'
    files:
      lib/sub/part.mk: |
        x = found
    args: [-Ilib]
    expect:
      stdout: |
        [found]

  - name: absolute-name-is-not-sought
    cites: [3.3/15, 3.3/16, 3.3/25, 6.5/12]
    makefile: |
      -include /no-such-folder/a.mk no-such-folder/b.mk
      all:
      	@echo '[$(a)] [$(b)]'
    files:
      lib/no-such-folder/a.mk: |
        a = found
      lib/no-such-folder/b.mk: |
        b = found
    args: [-I, lib]
    expect:
      stdout: |
        [] [found]

  - name: not-beside-the-including-file
    cites: [3.3/15, 3.3/16, 3.3/17, 3.3/25, 3.3/1, 6.5/12]
    makefile: |
      include sub/outer.mk
      all:
      	@echo '[$(x)]'
    files:
      sub/outer.mk: |
        -include inner.mk
      sub/inner.mk: |
        x = beside
    steps:
      - expect:
          stdout: |
            []
      - args: [-I, sub]
        expect:
          stdout: |
            [beside]

  - name: vpath-is-not-searched
    basis: observed
    makefile: |
      VPATH = lib
      -include part.mk
      all:
      	@echo '[$(x)]'
    files:
      lib/part.mk: |
        x = found
    expect:
      stdout: |
        []
  - name: not-for-the-file-option
    basis: observed
    files:
      lib/part.mk: |
        all: ; @echo part
    steps:
      - args: [-I, lib, -f, part.mk]
        expect:
          stderr: |
            make: part.mk: No such file or directory
            make: *** No rule to make target 'part.mk'.  Stop.
          status: 2
      - args: [-I, lib, -f, lib/part.mk]
        expect:
          stdout: |
            part
