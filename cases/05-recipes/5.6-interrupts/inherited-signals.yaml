section: 5.6
rule: Make works whatever signals its parent has ignored or blocked.
cites: [5.6/1, 5.6/2, 10.5.3/12]
cases:
  - name: ignored-child-signal-and-a-failure
    basis: observed
    makefile: |
      all:
      	@echo ran
      	@exit 3
      	@echo never
    inherit: {ignored_signals: [SIGCHLD]}
    expect:
      stdout: |
        ran
      stderr: |
        make: *** [Makefile:3: all] Error 3
      status: 2
  - name: ignored-child-signal-and-the-shell-function
    basis: observed
    makefile: |
      v := $(shell echo text; exit 3)
      v += $(.SHELLSTATUS)
      all: ; @echo '[$(v)]'
    inherit: {ignored_signals: [SIGCHLD]}
    expect:
      stdout: |
        [text 3]
  - name: ignored-child-signal-and-parallel-jobs
    basis: observed
    makefile: |
      all: a b c ; @echo all
      a: ; @echo met >p
      b: ; @cat p
      c: ; @true
    files: {p: {fifo: true}}
    args: [-j2]
    inherit: {ignored_signals: [SIGCHLD]}
    expect:
      stdout: |
        met
        all
  - name: blocked-child-signal-and-parallel-jobs
    basis: observed
    makefile: |
      all: a b c ; @echo all
      a: ; @echo met >p
      b: ; @cat p
      c: ; @true
    files: {p: {fifo: true}}
    args: [-j2]
    inherit: {blocked_signals: [SIGCHLD]}
    expect:
      stdout: |
        met
        all
  - name: blocked-child-signal-and-a-restart
    basis: observed
    makefile: |
      include gen.mk
      all: ; @echo '[$(v)]'
      gen.mk: ; @echo v=1 >$@
    args: [-j2]
    inherit: {blocked_signals: [SIGCHLD]}
    expect:
      stdout: |
        [1]
    writes: [gen.mk]
  - name: ignored-hangup-stays-ignored
    basis: observed
    rule: A signal that was ignored when make started, as under `nohup` or in a background job, does not stop it.
    makefile: |
      out:
      	@echo half >$@; kill -HUP $$PPID
      	@echo rest >>$@
    inherit: {ignored_signals: [SIGHUP]}
    expect:
      files:
        out: |
          half
          rest
  - name: ignored-interrupt-stays-ignored
    basis: observed
    rule: A signal that was ignored when make started, as under `nohup` or in a background job, does not stop it.
    makefile: |
      out:
      	@echo half >$@; kill -INT $$PPID
      	@echo rest >>$@
    inherit: {ignored_signals: [SIGINT]}
    expect:
      files:
        out: |
          half
          rest
  - name: ignored-quit-stays-ignored
    rule: A signal that was ignored when make started, as under `nohup` or in a background job, does not stop it.
    basis: quirk
    note: The runtimes of some languages always handle SIGQUIT.
    makefile: |
      out:
      	@echo half >$@; kill -QUIT $$PPID
      	@echo rest >>$@
    inherit: {ignored_signals: [SIGQUIT]}
    expect:
      files:
        out: |
          half
          rest
  - name: recipes-ignore-the-hangup-too
    basis: observed
    rule: Under `nohup`, recipes and `$(shell)` ignore the hangup as well.
    makefile: |
      all: ; @kill -HUP $$$$; echo alive $(shell kill -HUP $$$$; echo too)
    inherit: {ignored_signals: [SIGHUP]}
    expect:
      stdout: |
        alive too
  - name: ignored-hangup-after-a-restart
    basis: observed
    makefile: |
      include gen.mk
      all:
      	@kill -HUP $$PPID
      	@echo alive
      gen.mk: ; @touch $@
    inherit: {ignored_signals: [SIGHUP]}
    expect:
      stdout: |
        alive
    writes: [gen.mk]
  - name: other-signals-still-stop-it
    makefile: |
      out: ; @echo half >$@; : >ready; read x <hold
    files: {hold: {fifo: true}}
    inherit: {ignored_signals: [SIGHUP, SIGINT]}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]
  - name: recipes-start-with-nothing-blocked
    basis: quirk
    note: GNU make clears the signal mask of its commands, and most programs just pass theirs on.
    makefile: |
      all: ; @trap 'echo caught' USR1; kill -USR1 $$$$; echo after
    inherit: {blocked_signals: [SIGUSR1]}
    expect:
      stdout: |
        caught
        after
