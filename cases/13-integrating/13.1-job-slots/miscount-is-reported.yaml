section: 13.1
rule: The top make complains at the end if the jobserver holds the wrong number of tokens.
cases:
  - name: too-few
    since: 4.2
    makefile: |
      all:
      	+@. ./connect; dd bs=1 count=1 <"$$from" >/dev/null 2>&1; echo taken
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
        taken
      stderr: |
        make: INTERNAL: Exiting with 2 jobserver tokens available; should be 3!
  - name: too-many
    makefile: |
      all:
      	+@. ./connect; printf + >"$$to"; echo given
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
        given
      stderr: |
        make: INTERNAL: Exiting with 4 jobserver tokens available; should be 3!
  - name: balanced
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
