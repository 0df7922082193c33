section: 5.4.1
rule: >-
  `.NOTPARALLEL` without prerequisites makes the whole run serial, whatever `-j` says.
cases:
  - name: at-the-end-of-the-file
    makefile: |
      all: a b
      a b:
      	@echo begin $@
      	@echo end $@
      .NOTPARALLEL:
    args: [-j4]
    expect:
      stdout: |
        begin {{any}}
        end {{any}}
        begin {{any}}
        end {{any}}
  - name: goals-with-an-included-declaration
    makefile: |
      include serial.mk
      a b:
      	@echo begin $@
      	@echo end $@
    files:
      serial.mk: |
        .NOTPARALLEL:
    args: [-j, b, a]
    expect:
      stdout: |
        begin b
        end b
        begin a
        end a
  - name: sub-make-is-still-parallel
    section: 4.9
    makefile: |
      .NOTPARALLEL:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        all: a b
        	@echo met
        a:
        	@read x <p
        b:
        	@echo >p
      p: {fifo: true}
    args: [-s, -j2]
    expect:
      stdout: |
        met
  - name: only-the-sub-make-is-serial
    makefile: |
      all: inner outer
      inner:
      	@$(MAKE) -f sub.mk
      outer:
      	@read x <p
    files:
      sub.mk: |
        .NOTPARALLEL:
        all: a b
        	@echo >p
        a b:
        	@echo begin $@
        	@echo end $@
      p: {fifo: true}
    args: [-s, -j4]
    expect:
      stdout: |
        begin {{any}}
        end {{any}}
        begin {{any}}
        end {{any}}
