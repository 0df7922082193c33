section: 5.4.1
rule: >-
  `.NOTPARALLEL` without prerequisites makes the whole run serial, whatever `-j` says.
cases:
  - name: at-the-end-of-the-file
    cites: [5.4.1/5, 5.4.1/6, 5.4.1/7, 10.5.3/12, 4.3/2]
    makefile: |
      all: a b
      a b:
      	@echo begin $@
      	@sh linger; echo end $@
      .NOTPARALLEL:
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        begin {{any}}
        end {{any}}
        begin {{any}}
        end {{any}}
  - name: goals-with-an-included-declaration
    cites: [5.4.1/5, 5.4/4, 9.2/9, 10.5.3/12, 3.3/1]
    makefile: |
      include serial.mk
      a b:
      	@echo begin $@
      	@sh linger; echo end $@
    files:
      serial.mk: |
        .NOTPARALLEL:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j, b, a]
    expect:
      stdout: |
        begin b
        end b
        begin a
        end a
  - name: sub-make-is-still-parallel
    cites: [4.9/53, 5.7.1/2, 3.2/10, 9.2/8, 4.3/2, 5.4/3, 5.7.3/14, 5.7.3/15]
    section: 4.9
    makefile: |
      .NOTPARALLEL:
      all:
      	@$(MAKE) middle
      middle:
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
    cites: [5.4.1/5, 4.9/52, 4.9/53, 10.5.3/12, 5.4/3, 5.7.1/2, 3.2/10, 4.3/2, 5.7.3/14, 5.7.3/15]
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
        	@sh linger; echo end $@
      p: {fifo: true}
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-s, -j4]
    expect:
      stdout: |
        begin {{any}}
        end {{any}}
        begin {{any}}
        end {{any}}
