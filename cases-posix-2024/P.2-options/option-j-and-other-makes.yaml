section: P.2
rule: A make that `$(MAKE)` or a `+` line starts shares the limit of `-j` with its parent.
cases:
  - name: through-the-macro
    makefile: |
      .POSIX:
      all: left right
      left right:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
        ONE_OF_TWO = s=one; mkdir $$s 2>/dev/null || { s=two; mkdir $$s; }; $(BUSY); rmdir $$s
        all: a b
        a b:
        	@$(ONE_OF_TWO); echo done
    args: [-s, -j, 2]
    expect:
      stdout: |
        done
        done
        done
        done

  - name: through-a-plus-line
    makefile: |
      .POSIX:
      all: left right
      left right:
      	+@make -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
        ONE_OF_TWO = s=one; mkdir $$s 2>/dev/null || { s=two; mkdir $$s; }; $(BUSY); rmdir $$s
        all: a b
        a b:
        	@$(ONE_OF_TWO); echo done
    args: [-s, -j, 2]
    expect:
      stdout: |
        done
        done
        done
        done

  - name: deeper-than-the-limit
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) two
      two:
      	@$(MAKE) three
      three:
      	@$(MAKE) four
      four:
      	@echo deepest
    args: [-s, -j, 2]
    expect:
      stdout: |
        deepest
