section: 13.1.1
rule: By default the jobserver is a named pipe, announced as `fifo:PATH`, which any command can open.
since: 4.4
cases:
  - name: unmarked-line-can-open-it
    cites: [13.1/5, 13.1.1/1, 13.1.1/2]
    makefile: |
      all:
      	@path=$${MAKEFLAGS##*--jobserver-auth=fifo:}; test -p "$${path%% *}" && echo named pipe
    args: [-j2]
    expect:
      stdout: |
        named pipe
  - name: unmarked-sub-make-is-parallel
    cites: [13.1/5, 13.1.1/3, 13.1.1/7, 5.7.3/14, 9.2/8, 4.3/2, 5.4/3]
    note: Appendix B has such a sub-make run serially, but section 13.1.1 limits that to the simple pipe.
    makefile: |
      all:
      	@make both
      both: a b
      a:
      	@echo begin a
      	@read x <p; echo met
      b:
      	@echo >p
    files:
      p: {fifo: true}
    args: [-s, -j2]
    expect:
      stdout: |
        begin a
        met
  - name: removed-at-the-end
    basis: observed
    makefile: |
      all:
      	@make -s -j2 inner
      	@test -s name && test ! -e "`cat name`" && echo removed
      inner:
      	@path=$${MAKEFLAGS##*--jobserver-auth=fifo:}; path=$${path%% *}; test -p "$$path" && echo "$$path" >name
    expect:
      stdout: |
        removed
    writes: [name]
  - name: make-joins-a-foreign-one
    cites: [13.1/7, 13.1.1/2, 13.1.1/3, 13.1.1/12, 5.7.3/14, 5.7.3/5, 5.7.1/2, 9.2/8, 4.3/2, 5.4/3, 5.7.3/37, 5.7.3/36]
    note: The shell holds the named pipe open, or its token would be lost before the sub-make opens it.
    makefile: |
      all:
      	@exec 7<>pool; printf + >&7; MAKEFLAGS='s -j2 --jobserver-auth=fifo:{{dir}}/pool' $(MAKE) both
      both: a b
      a:
      	@read x <p; echo met
      b:
      	@echo >p
    files:
      pool: {fifo: true}
      p: {fifo: true}
    expect:
      stdout: |
        met
