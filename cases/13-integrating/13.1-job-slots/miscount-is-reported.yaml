section: 13.1
rule: The top make complains at the end if the jobserver holds the wrong number of tokens.
cases:
  - name: too-few
    cites: [13.1/15, 13.1/16, 13.1/5, 13.1.1/2, 13.1.1/3, 13.1.1/12, 5.7.1/2, 9.2/8, 13.1.1/8]
    note: The manual leaves the exit status open, so a recipe starts a new top make and ignores its status.
    since: 4.2
    makefile: |
      all:
      	@unset MAKEFLAGS MAKELEVEL; $(MAKE) -j3 take || true
      take:
      	+@. ./connect; dd bs=1 count=1 <"$$from" >/dev/null 2>&1; echo taken
    files:
      connect: |
        # Names the two ends of the jobserver, in either style.
        auth=${MAKEFLAGS##*--jobserver-auth=}; auth=${auth%% *}
        case $auth in
          fifo:*) from=${auth#fifo:} to=$from;;
          *) from=/dev/fd/${auth%,*} to=/dev/fd/${auth#*,};;
        esac
    expect:
      stdout: |
        taken
      stderr: |
        make: INTERNAL: Exiting with 2 jobserver tokens available; should be 3!
  - name: too-many
    cites: [13.1/15, 13.1/16, 13.1/5, 13.1.1/2, 13.1.1/3, 13.1.1/12, 5.7.1/2, 9.2/8, 13.1.1/8]
    note: The manual leaves the exit status open, so a recipe starts a new top make and ignores its status.
    makefile: |
      all:
      	@unset MAKEFLAGS MAKELEVEL; $(MAKE) -j3 give || true
      give:
      	+@. ./connect; printf + >"$$to"; echo given
    files:
      connect: |
        # Names the two ends of the jobserver, in either style.
        auth=${MAKEFLAGS##*--jobserver-auth=}; auth=${auth%% *}
        case $auth in
          fifo:*) from=${auth#fifo:} to=$from;;
          *) from=/dev/fd/${auth%,*} to=/dev/fd/${auth#*,};;
        esac
    expect:
      stdout: |
        given
      stderr: |
        make: INTERNAL: Exiting with 4 jobserver tokens available; should be 3!
  - name: balanced
    cites: [13.1/16, 13.1.1/11, 13.1.1/12, 13.1/5, 13.1.1/2, 13.1.1/3, 13.1.1/8]
    since: 4.2
    makefile: |
      all:
      	+@. ./connect; dd bs=1 count=1 <"$$from" >token 2>/dev/null; test -s token && cat token >"$$to" && echo returned
    files:
      connect: |
        # Names the two ends of the jobserver, in either style.
        auth=${MAKEFLAGS##*--jobserver-auth=}; auth=${auth%% *}
        case $auth in
          fifo:*) from=${auth#fifo:} to=$from;;
          *) from=/dev/fd/${auth%,*} to=/dev/fd/${auth#*,};;
        esac
    args: [-j3]
    expect:
      stdout: |
        returned
      exact: [stderr]
    writes: [token]
