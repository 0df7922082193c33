section: 13.1.1
rule: In the `pipe` style the jobserver is two descriptors, `R,W`, which only recursive lines receive.
since: 4.4
cases:
  - name: plus-line-has-the-tokens
    cites: [13.1.1/4, 13.1.1/5, 13.1.1/8, 13.1.1/11, 5.4/6, 13.1/11, 13.1/5, 13.1.1/12, 13.1/2, 13.1/12]
    makefile: |
      all:
      	+@./count
    files:
      count:
        mode: 755
        text: |
          #!/bin/sh
          . ./connect
          echo >"$to"; IFS= read -r tokens <"$from"
          printf %s "$tokens" >"$to"; echo "${#tokens} tokens"
      connect: |
        # Names the two ends of the jobserver, in either style.
        auth=${MAKEFLAGS##*--jobserver-auth=}; auth=${auth%% *}
        case $auth in
          fifo:*) from=${auth#fifo:} to=$from;;
          *) from=/dev/fd/${auth%,*} to=/dev/fd/${auth#*,};;
        esac
    args: [-j3, --jobserver-style=pipe]
    expect:
      stdout: |
        2 tokens
  - name: sub-make-is-parallel
    cites: [13.1.1/4, 13.1.1/7, 5.7.3/14, 5.7.1/2, 9.2/8, 4.3/2, 5.4/3, 5.7.3/15]
    makefile: |
      all:
      	@$(MAKE) both
      both: a b
      a:
      	@read x <p; echo met
      b:
      	@echo >p
    files:
      p: {fifo: true}
    args: [-s, -j2, --jobserver-style=pipe]
    expect:
      stdout: |
        met
  - name: unmarked-sub-make-is-serial
    cites: [13.1.1/7, B/44, B/45, 10.5.3/12, 13.1.1/4, 9.2/9]
    makefile: |
      all:
      	@make a b
      a b:
      	@echo begin $@
      	@sh linger; echo end $@
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-s, -j4, --jobserver-style=pipe]
    expect:
      stdout: |
        begin a
        end a
        begin b
        end b
      stderr: |
        make[1]: warning: jobserver unavailable: using -j1.  Add '+' to parent make rule.
  - name: unmarked-line-is-told-negative-numbers
    basis: quirk
    note: The manual also lets make name descriptors that are closed, and tools must cope with both.
    makefile: |
      all:
      	@auth=$${MAKEFLAGS##*--jobserver-auth=}; case $$auth in -[0-9]*,-[0-9]*) echo disabled;; esac
    args: [-j2, --jobserver-style=pipe]
    expect:
      stdout: |
        disabled
  - name: read-side-blocks
    cites: [13.1.1/9, 13.1.1/4, 13.1.1/5, 13.1/5, 13.1.1/8]
    requires: [perl]
    erratum: jobserver-pipe-nonblocking
    note: The manual says that the read side of the pipe is in blocking mode. GNU make makes it non-blocking.
    makefile: |
      all:
      	+@perl mode.pl
    files:
      mode.pl: |
        use Fcntl;
        my ($r) = $ENV{MAKEFLAGS} =~ /.*--jobserver-auth=(\d+),/ or die;
        open my $pipe, "<&=", $r or die;
        print fcntl($pipe, F_GETFL, 0) & O_NONBLOCK ? "non-blocking\n" : "blocking\n";
    args: [-j2, --jobserver-style=pipe]
    expect:
      stdout: |
        blocking
    gnu:
      stdout: |
        non-blocking
