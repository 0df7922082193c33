section: 13.1
rule: Every command has one slot of its own, for which it needs no token.
cases:
  - name: sub-make-works-with-an-empty-pool
    cites: [13.1/11, 13.1/12, 13.1.1/12, 5.7.3/14, 5.7.3/5, 13.1.1/5, 5.7.1/2, 9.2/8, 5.7.3/37, 5.7.3/36]
    since: 4.2
    makefile: |
      all:
      	@exec 7<>pool; MAKEFLAGS='s -j2 --jobserver-auth=7,7' $(MAKE) a b
      a b:
      	@echo begin
      	@sh linger; echo end
    files:
      pool: {fifo: true}
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    expect:
      stdout: |
        begin
        end
        begin
        end
  - name: own-slot-is-not-written-back
    cites: [13.1/13, 13.1/14, 5.7.3/14, 5.7.3/5, 13.1.1/5, 5.7.1/2, 9.2/8, 5.7.3/37, 5.7.3/36]
    makefile: |
      all:
      	@exec 7<>pool; MAKEFLAGS='s -j2 --jobserver-auth=7,7' $(MAKE) a; echo . >&7; read left <&7; echo "$$left"
      a:
      	@echo a
    files:
      pool: {fifo: true}
    expect:
      stdout: |
        a
        .
