section: 13.1.1
rule: The jobserver holds one single-character token for each free slot.
since: 4.2
cases:
  - name: one-fewer-than-the-slots
    cites: [13.1.1/11, 13.1/11, 5.4/6, 13.1/5, 13.1.1/2, 13.1.1/3, 13.1.1/12, 13.1/2, 13.1/12, 13.1.1/8]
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
    args: [-j5]
    expect:
      stdout: |
        4 tokens
  - name: running-job-holds-one
    basis: observed
    makefile: |
      all: other census
      other:
      	@read x <p
      census:
      	+@./count; echo >p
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
      p: {fifo: true}
    args: [-j5]
    expect:
      stdout: |
        3 tokens
  - name: sub-make-adds-none
    cites: [13.1.1/11, 13.1/11, 5.7.3/15, 5.4/6, 13.1/5, 13.1.1/2, 13.1.1/3, 13.1.1/12, 13.1/2, 13.1/12, 5.7.1/2, 9.2/8, 13.1.1/8]
    makefile: |
      all:
      	@$(MAKE) census
      census:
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
    args: [-s, -j5]
    expect:
      stdout: |
        4 tokens
  - name: taken-token-limits-make
    cites: [13.1/2, 13.1.1/12, 5.7.3/14, 13.1/5, 13.1.1/2, 13.1.1/3, 13.1.1/11, 13.1/11, 5.7.1/2, 9.2/8, 13.1.1/8]
    makefile: |
      all:
      	+@. ./connect; dd bs=1 count=1 <"$$from" >token 2>/dev/null
      	@$(MAKE) a b
      	+@. ./connect; cat token >"$$to"
      a b:
      	@echo begin
      	@sh linger; echo end
    files:
      connect: |
        # Names the two ends of the jobserver, in either style.
        auth=${MAKEFLAGS##*--jobserver-auth=}; auth=${auth%% *}
        case $auth in
          fifo:*) from=${auth#fifo:} to=$from;;
          *) from=/dev/fd/${auth%,*} to=/dev/fd/${auth#*,};;
        esac
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-s, -j2]
    expect:
      stdout: |
        begin
        end
        begin
        end
    writes: [token]
  - name: returned-token-wakes-make
    basis: observed
    note: The manual does not say that goals overlap, or that the first one starts first.
    makefile: |
      all:
      	+@. ./connect; dd bs=1 count=1 <"$$from" >token 2>/dev/null
      	@$(MAKE) a b
      a:
      	+@. ./connect; echo returning; cat token >"$$to"; read x <p
      b:
      	@echo woken; echo >p
    files:
      connect: |
        # Names the two ends of the jobserver, in either style.
        auth=${MAKEFLAGS##*--jobserver-auth=}; auth=${auth%% *}
        case $auth in
          fifo:*) from=${auth#fifo:} to=$from;;
          *) from=/dev/fd/${auth%,*} to=/dev/fd/${auth#*,};;
        esac
      p: {fifo: true}
    args: [-s, -j2]
    expect:
      stdout: |
        returning
        woken
    writes: [token]
