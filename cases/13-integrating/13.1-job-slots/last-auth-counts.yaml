section: 13.1
rule: Of several `--jobserver-auth` options in `MAKEFLAGS` only the last matters.
cases:
  - name: dead-then-live
    cites: [13.1/9, 13.1/10, 13.1.1/5, 5.7.3/14, 5.7.3/5, 13.1.1/12, 5.7.1/2, 9.2/8, 4.3/2, 5.4/3, 5.7.3/37, 5.7.3/36]
    makefile: |
      all:
      	@exec 7<>pool; printf + >&7; MAKEFLAGS='s -j2 --jobserver-auth=88,89 --jobserver-auth=7,7' $(MAKE) both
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
  - name: live-then-dead
    cites: [13.1/10, B/44, B/45, 10.5.3/12, 5.7.3/5, 13.1.1/5, 13.1.1/19, 9.2/9, 5.7.1/2, 5.7.3/37, 5.7.3/36]
    since: 4.2
    makefile: |
      all:
      	@exec 7<>pool; printf + >&7; MAKEFLAGS='s -j2 --jobserver-auth=7,7 --jobserver-auth=88,89' $(MAKE) a b
      a b:
      	@echo begin $@
      	@sh linger; echo end $@
    files:
      pool: {fifo: true}
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    expect:
      stdout: |
        begin a
        end a
        begin b
        end b
      stderr: |
        make[1]: warning: jobserver unavailable: using -j1.  Add '+' to parent make rule.
