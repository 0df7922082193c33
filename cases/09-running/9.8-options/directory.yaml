section: 9.8
rule: With -C make changes directory before it reads any makefile, each -C starting from the one before.
cases:
  - name: short-C
    cites: [9.8/6]
    makefile: |
      all: ; @echo top
    files:
      sub/Makefile: |
        all: ; @echo sub
      sub/deep/Makefile: |
        all: ; @echo $(CURDIR)
    args: [-C, sub]
    expect:
      stdout: |
        make: Entering directory '{{dir}}/sub'
        sub
        make: Leaving directory '{{dir}}/sub'
  - name: short-C-joined
    basis: observed
    makefile: |
      all: ; @echo top
    files:
      sub/Makefile: |
        all: ; @echo sub
      sub/deep/Makefile: |
        all: ; @echo $(CURDIR)
    args: [-Csub]
    expect:
      stdout: |
        make: Entering directory '{{dir}}/sub'
        sub
        make: Leaving directory '{{dir}}/sub'
  - name: directory
    cites: [9.8/6]
    makefile: |
      all: ; @echo top
    files:
      sub/Makefile: |
        all: ; @echo sub
      sub/deep/Makefile: |
        all: ; @echo $(CURDIR)
    args: [--directory=sub]
    expect:
      stdout: |
        make: Entering directory '{{dir}}/sub'
        sub
        make: Leaving directory '{{dir}}/sub'
  - name: directory-separate
    basis: observed
    makefile: |
      all: ; @echo top
    files:
      sub/Makefile: |
        all: ; @echo sub
      sub/deep/Makefile: |
        all: ; @echo $(CURDIR)
    args: [--directory, sub]
    expect:
      stdout: |
        make: Entering directory '{{dir}}/sub'
        sub
        make: Leaving directory '{{dir}}/sub'
  - name: relative-to-previous
    cites: [9.8/6, 9.8/7, 5.7/7]
    makefile: |
      all: ; @echo top
    files:
      sub/Makefile: |
        all: ; @echo sub
      sub/deep/Makefile: |
        all: ; @echo $(CURDIR)
    args: [-C, sub, -C, deep]
    expect:
      stdout: |
        make: Entering directory '{{dir}}/sub/deep'
        {{dir}}/sub/deep
        make: Leaving directory '{{dir}}/sub/deep'
  - name: absolute-starts-again
    cites: [9.8/6, 9.8/7]
    makefile: |
      all: ; @echo top
    files:
      sub/Makefile: |
        all: ; @echo sub
      sub/deep/Makefile: |
        all: ; @echo $(CURDIR)
    args: [-C, sub, -C, "{{dir}}"]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        top
        make: Leaving directory '{{dir}}'
  - name: applies-to-earlier-file-option
    cites: [9.8/6, 9.8/85, 3.2/10]
    makefile: |
      all: ; @echo top
    files:
      sub/Makefile: |
        all: ; @echo sub
      sub/deep/Makefile: |
        all: ; @echo $(CURDIR)
    args: [-s, -f, Makefile, -C, sub]
    expect:
      stdout: |
        sub
  - name: missing
    basis: observed
    makefile: |
      all: ; @echo top
    files:
      sub/Makefile: |
        all: ; @echo sub
      sub/deep/Makefile: |
        all: ; @echo $(CURDIR)
    steps:
      - args: [-s, -C, nowhere]
        expect:
          stderr: |
            make: *** nowhere: No such file or directory.  Stop.
          status: 2
          stderr_has: [nowhere]
      - args: [-s, -C, sub]
        expect: {stdout: "sub\n"}
  - name: not-repeated-after-a-restart
    cites: [9.8/6, 3.5/6, 10.5.3/12, 3.3/25, 9.8/85, 3.3/1, 3.3/22, 3.5/5]
    makefile: |
      all: ; @echo top
    files:
      sub/Makefile: |
        all: ; @echo $(v)
        -include gen.mk
        gen.mk: ; @echo v=made >$@
      sub/deep/Makefile: |
        all: ; @echo $(CURDIR)
    args: [-s, -C, sub]
    expect:
      stdout: |
        made
      files:
        sub/gen.mk: |
          v=made
  - name: same-name-twice
    cites: [9.8/6, 9.8/7, 9.8/85]
    erratum: repeated-directory
    note: >-
      The manual has each -C interpreted relative to the previous one. GNU make ignores a -C whose
      argument it has had before, so `-C .. -C ..` goes up only once.
    files:
      d/Makefile: |
        all:
        	@echo outer
      d/d/Makefile: |
        all:
        	@echo inner
    args: [-s, -C, d, -C, d]
    expect:
      stdout: |
        inner
    gnu:
      stdout: |
        outer
