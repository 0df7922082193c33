section: P.11.4
rule: "`.WAIT` is no prerequisite, and those after it are not processed until those before it are up to date."
cases:
  - name: is-not-made
    since: 4.4
    makefile: |
      .POSIX:
      all: a .WAIT b
      a b:
      	@echo $@
      .DEFAULT:
      	@echo default $@
    expect:
      stdout: |
        a
        b

  - name: does-not-make-the-target-stale
    since: 4.4
    makefile: |
      .POSIX:
      all: out
      	@echo done
      out: a .WAIT b
      	@echo remade
    files:
      out: {age: 10}
      a: {age: 20}
      b: {age: 20}
    expect:
      stdout: |
        done

  - name: is-not-among-the-newer-prerequisites
    since: 4.4
    makefile: |
      .POSIX:
      all: a .WAIT b
      	@echo $?
    files:
      a: ""
      b: ""
    expect:
      stdout: |
        a b

  - name: orders-parallel-jobs
    since: 4.4
    makefile: |
      .POSIX:
      BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
      all: a b .WAIT c
      a b:
      	@$(BUSY); echo left
      c:
      	@echo right
    args: [-j, 3]
    expect:
      stdout: |
        left
        left
        right

  - name: holds-back-indirect-prerequisites
    since: 4.4
    makefile: |
      .POSIX:
      BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
      all: a .WAIT b
      a:
      	@$(BUSY); echo a
      b: inner
      b inner:
      	@echo $@
    args: [-j, 3]
    expect:
      stdout: |
        a
        inner
        b

  - name: several-from-a-macro
    since: 4.4
    makefile: |
      .POSIX:
      BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
      LIST = a .WAIT b .WAIT c
      all: $(LIST)
      a b:
      	@$(BUSY); echo $@
      c:
      	@echo c
    args: [-j, 3]
    expect:
      stdout: |
        a
        b
        c

  - name: first-and-last
    since: 4.4
    makefile: |
      .POSIX:
      all: .WAIT a .WAIT
      	@echo all
      a:
      	@echo a
    args: [-j, 2]
    expect:
      stdout: |
        a
        all

  - name: later-file-is-not-looked-for-early
    since: 4.4
    makefile: |
      .POSIX:
      BUSY = i=0; while [ $$i -lt 10000 ]; do i=$$((i + 1)); done
      all: generate .WAIT data
      	@cat data
      generate:
      	@$(BUSY); echo generated >data
    args: [-j, 2]
    expect:
      stdout: |
        generated
    writes: [data]

  - name: as-a-target-it-does-nothing
    makefile: |
      .POSIX:
      .WAIT:
      all: a .WAIT b
      a b:
      	@echo $@
    args: [-j, 2]
    expect:
      stdout: |
        a
        b
