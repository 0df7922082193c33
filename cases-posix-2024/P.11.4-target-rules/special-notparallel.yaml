section: P.11.4
rule: With `.NOTPARALLEL`, make updates one target at a time in spite of `-j`, but still passes `-j` on.
cases:
  - name: one-at-a-time
    makefile: |
      .POSIX:
      BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
      ALONE = mkdir lock; $(BUSY); rmdir lock
      .NOTPARALLEL:
      all: a b c
      a b c:
      	@$(ALONE); echo $@
    args: [-j, 3]
    expect:
      stdout: |
        a
        b
        c
      any_order: true

  - name: at-the-end-of-an-included-file
    makefile: |
      .POSIX:
      BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
      ALONE = mkdir lock; $(BUSY); rmdir lock
      all: a b
      a b:
      	@$(ALONE); echo $@
      include part.mk
    files:
      part.mk: |
        .NOTPARALLEL:
    args: [-j, 2]
    expect:
      stdout: |
        a
        b
      any_order: true

  - name: option-stays-in-makeflags
    makefile: |
      .POSIX:
      .NOTPARALLEL:
      all:
      	+@case "$$MAKEFLAGS" in *j3* | *"j 3"*) echo passed;; esac
    args: [-j, 3]
    expect:
      stdout: |
        passed
