section: 13.1.1
rule: A command that make does not take for a sub-make cannot use a simple pipe.
cases:
  - name: plain-line-finds-it-closed-or-disabled
    cites: [13.1.1/6, 13.1.1/7, 13.1.1/8, 13.1.1/19, 13.1.1/4, 13.1.1/5, 13.1/5]
    makefile: |
      all:
      	@sh probe
      	+@sh probe
      	@sh probe
    since: 4.4
    files:
      probe: |
        auth=${MAKEFLAGS##*--jobserver-auth=}; auth=${auth%% *}
        if test -p "/dev/fd/${auth%,*}"; then echo open; else echo withheld; fi
    args: [-j2, --jobserver-style=pipe]
    expect:
      stdout: |
        withheld
        open
        withheld
  - name: negative-descriptors-disable-it
    cites: [13.1.1/6, 5.4/8, 5.7.3/5, 4.3/2, 5.7.3/37]
    rule: With negative descriptors there is no jobserver, and the build goes on with one job slot.
    makefile: |
      all: a b
      a b:
      	@echo begin
      	@sh linger; echo end
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    env: {MAKEFLAGS: " --jobserver-auth=-1,-1"}
    expect:
      stdout: |
        begin
        end
        begin
        end
      stderr: |
        {{lines}}
