section: P.2
rule: With `-j N`, at most N targets are updated at once, each after its prerequisites.
cases:
  - name: at-most-that-many
    makefile: |
      .POSIX:
      BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
      ONE_OF_TWO = s=one; mkdir $$s 2>/dev/null || { s=two; mkdir $$s; }; $(BUSY); rmdir $$s
      all: a b c d
      a b c d:
      	@$(ONE_OF_TWO); echo done
    args: [-j, 2]
    expect:
      stdout: |
        done
        done
        done
        done

  - name: one-is-serial
    makefile: |
      .POSIX:
      BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
      ALONE = mkdir lock; $(BUSY); rmdir lock
      all: a b
      a b:
      	@$(ALONE); echo $@
    args: [-j1]
    expect:
      stdout: |
        a
        b

  - name: last-one-counts
    makefile: |
      .POSIX:
      BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
      ALONE = mkdir lock; $(BUSY); rmdir lock
      all: a b
      a b:
      	@$(ALONE); echo $@
    args: [-j, 4, -j, 1]
    expect:
      stdout: |
        a
        b

  - name: command-line-comes-after-makeflags
    makefile: |
      .POSIX:
      BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
      ALONE = mkdir lock; $(BUSY); rmdir lock
      all: a b
      a b:
      	@$(ALONE); echo $@
    env: {MAKEFLAGS: "-j 4"}
    args: [-j, 1]
    expect:
      stdout: |
        a
        b
      stderr: |
        {{lines}}

  - name: in-makeflags
    makefile: |
      .POSIX:
      BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
      ONE_OF_TWO = s=one; mkdir $$s 2>/dev/null || { s=two; mkdir $$s; }; $(BUSY); rmdir $$s
      all: a b c
      a b c:
      	$(ONE_OF_TWO); echo done
    env: {MAKEFLAGS: "-j 2 -s"}
    expect:
      stdout: |
        done
        done
        done

  - name: ends-a-group-of-options
    makefile: |
      .POSIX:
      first second:
      	echo $@
    args: [-sj, 2, second]
    expect:
      stdout: |
        second

  - name: shared-prerequisite-comes-first-and-once
    makefile: |
      .POSIX:
      BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
      all: a b
      	@echo all
      a b: shared
      	@echo part
      shared:
      	@$(BUSY); echo shared
    args: [-j, 4]
    expect:
      stdout: |
        shared
        part
        part
        all

  - name: lines-of-one-target-keep-their-order
    makefile: |
      .POSIX:
      BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
      all:
      	@$(BUSY); echo one
      	@echo two
    args: [-j, 4]
    expect:
      stdout: |
        one
        two

  - name: failure-stops-the-dependent
    makefile: |
      .POSIX:
      all: bad
      	@echo all
      bad:
      	@test $(STATUS) = 0
    steps:
      - args: [-j, 2, STATUS=0]
        expect:
          stdout: |
            all
      - args: [-j, 2, STATUS=1]
        expect:
          stderr: |
            make: *** [Makefile:5: bad] Error 1
          status: 2

  - name: with-option-k
    makefile: |
      .POSIX:
      all: bad a b
      	@echo all
      bad:
      	@false
      a b:
      	@echo good
    args: [-k, -j, 2]
    expect:
      stdout: |
        good
        good
      stderr: |
        make: *** [Makefile:5: bad] Error 1
        make: Target 'all' not remade because of errors.
      status: 2
