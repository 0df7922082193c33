section: 13.1.1
rule: A make that cannot reach the jobserver named in `MAKEFLAGS` runs serially.
cases:
  - name: negative-descriptors
    basis: observed
    since: 4.2
    makefile: |
      all: a b
      a b:
      	@echo begin
      	@sh linger; echo end
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    env: {MAKEFLAGS: "-j4 --jobserver-auth=-2,-2"}
    expect:
      stdout: |
        begin
        end
        begin
        end
      stderr: |
        make: warning: jobserver unavailable: using -j1.  Add '+' to parent make rule.
  - name: missing-named-pipe
    basis: observed
    since: 4.4.1
    makefile: |
      all: a b
      a b:
      	@echo begin $@
      	@sh linger; echo end $@
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    env: {MAKEFLAGS: "-j4 --jobserver-auth=fifo:{{dir}}/gone"}
    expect:
      stdout: |
        begin a
        end a
        begin b
        end b
      stderr: |
        make: cannot open jobserver {{dir}}/gone: No such file or directory
        make: warning: jobserver unavailable: using -j1.  Add '+' to parent make rule.
  - name: unknown-style
    basis: quirk
    note: No program announces such a jobserver, and the warning is GNU make's own.
    since: 4.4
    makefile: |
      all: a b
      a b:
      	@echo begin $@
      	@sh linger; echo end $@
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    env: {MAKEFLAGS: "-j4 --jobserver-auth=smoke"}
    expect:
      stdout: |
        begin a
        end a
        begin b
        end b
      stderr: |
        make: invalid --jobserver-auth string 'smoke'
        make: warning: jobserver unavailable: using -j1.  Add '+' to parent make rule.
