section: 9.7
rule: However a run ends, it leaves nothing in the temporary directory.
cites: [3.2/10, 3.3/22, 3.5/5, 3.5/6, 3.3/1]
cases:
  - name: reader-gone-under-output-sync
    basis: observed
    makefile: |
      all: ; @(TMPDIR='$(CURDIR)/tmp' $(MAKE) -s -j2 -O -f sub.mk; :) 2>/dev/null; echo "[$$(ls -A tmp)]" >left
    files:
      tmp: {dir: true}
      sub.mk: |
        all: ; @touch ran; echo text
    inherit: {stdout: broken}
    expect:
      files:
        left: |
          []
        ran: ""
  - name: reader-gone-and-standard-input
    basis: observed
    since: 4.4.1
    makefile: |
      all: ; @(TMPDIR='$(CURDIR)/tmp' $(MAKE) -s -f - <sub.mk; :) 2>/dev/null; echo "[$$(ls -A tmp)]" >left
    files:
      tmp: {dir: true}
      sub.mk: |
        $(shell touch ran)
        $(info text)
        all: ; @:
    inherit: {stdout: broken}
    expect:
      files:
        left: |
          []
        ran: ""
  - name: reader-gone-and-the-jobserver
    basis: observed
    makefile: |
      all: ; @(TMPDIR='$(CURDIR)/tmp' $(MAKE) -s -j2 -f sub.mk; :) 2>/dev/null; echo "[$$(ls -A tmp)]" >left
    files:
      tmp: {dir: true}
      sub.mk: |
        all: a ; @:$(info text)
        a: ; @touch ran
    inherit: {stdout: broken}
    expect:
      files:
        left: |
          []
        ran: ""
  - name: full-disk-under-output-sync
    basis: observed
    makefile: |
      all: ; @(TMPDIR='$(CURDIR)/tmp' $(MAKE) -s -j2 -O -f - <sub.mk; :) 2>/dev/null; echo "[$$(ls -A tmp)]" >left
    files:
      tmp: {dir: true}
      sub.mk: |
        all: ; @touch ran; echo text
    inherit: {stdout: full}
    expect:
      files:
        left: |
          []
        ran: ""
  - name: restart-cannot-start
    basis: observed
    note: A temporary copy of the makefile must not outlive the run, however the run ends.
    since: 4.4.1
    makefile: |
      all: ; @ln -s '{{make}}' again; TMPDIR='$(CURDIR)/tmp' ./again -s -f - <sub.mk 2>/dev/null; echo "[$$(ls -A tmp)]" >left
    files:
      tmp: {dir: true}
      sub.mk: |
        include gen.mk
        all: ; @:
        gen.mk: ; @rm again; touch $@ ran
    expect:
      files:
        left: |
          []
        ran: ""
    writes: [gen.mk]
  - name: parallel-restart-cannot-start
    basis: quirk
    note: The recipe removes the name by which make was called, which no real build does before a restart.
    makefile: |
      all: ; @ln -s '{{make}}' again; TMPDIR='$(CURDIR)/tmp' ./again -s -j2 -O -f sub.mk 2>/dev/null; echo "[$$(ls -A tmp)]" >left
    files:
      tmp: {dir: true}
      sub.mk: |
        include gen.mk
        all: ; @:
        gen.mk: ; @rm again; touch $@ ran
    expect:
      files:
        left: |
          []
        ran: ""
    writes: [gen.mk]
  - name: signal-int
    basis: observed
    files: {hold: {fifo: true}}
    args: [-j2, -O, -f, "-"]
    stdin: |
      out: ; @echo half >$@; : >ready; read x <hold
    signal: {name: SIGINT, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGINT
      files: {ready: ""}
      absent: [out]
      no_temporary_files: true
  - name: signal-term
    basis: observed
    files: {hold: {fifo: true}}
    args: [-j2, -O, -f, "-"]
    stdin: |
      out: ; @echo half >$@; : >ready; read x <hold
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]
      no_temporary_files: true
  - name: signal-hup
    basis: observed
    files: {hold: {fifo: true}}
    args: [-j2, -O, -f, "-"]
    stdin: |
      out: ; @echo half >$@; : >ready; read x <hold
    signal: {name: SIGHUP, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGHUP
      files: {ready: ""}
      absent: [out]
      no_temporary_files: true
  - name: signal-while-reading
    basis: observed
    since: 4.4.1
    files: {hold: {fifo: true}}
    args: [-j2, -O, -f, "-"]
    stdin: |
      v := $(shell : >ready; read x <hold)
      all: ; @:
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      no_temporary_files: true
  - name: signal-while-remaking-a-makefile
    basis: observed
    since: 4.4.1
    files: {hold: {fifo: true}}
    args: [-j2, -O, -f, "-"]
    stdin: |
      include out
      all: ; @:
      out: ; @echo half >$@; : >ready; read x <hold
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]
      no_temporary_files: true
  - name: signal-after-a-restart
    basis: observed
    since: 4.4.1
    files: {hold: {fifo: true}}
    args: [-j2, -O, -f, "-"]
    stdin: |
      include gen.mk
      out: ; @echo half >$@; : >ready; read x <hold
      gen.mk: ; @touch $@
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]
      no_temporary_files: true
    writes: [gen.mk]
  - name: error-function-with-a-running-job
    basis: observed
    makefile: |
      all: a b
      a: ; @echo a
      b: a ; @echo $(error stop)
    args: [-j2, -O]
    expect:
      stdout: |
        a
      stderr: |
        Makefile:3: *** stop.  Stop.
      status: 2
      stderr_has: [stop]
      no_temporary_files: true
  - name: include-cannot-be-made
    basis: observed
    since: 4.4.1
    args: [-j2, -O, -f, "-"]
    stdin: |
      include gen.mk
      all: ; @:
      gen.mk: ; @echo tried; false
    expect:
      stdout: |
        tried
      stderr: |
        {{any}}
        {{lines}}
      status: 2
      no_temporary_files: true
  - name: missing-second-makefile
    basis: observed
    since: 4.4.1
    files: {a.mk: ""}
    steps:
      - args: [-j2, -O, -f, "-", -f, missing.mk]
        stdin: |
          all: ; @echo ran
        expect:
          stderr: |
            make: missing.mk: No such file or directory
            make: *** No rule to make target 'missing.mk'.  Stop.
          status: 2
          stderr_has: [missing.mk]
          no_temporary_files: true
      - args: [-j2, -O, -f, "-", -f, a.mk]
        stdin: |
          all: ; @echo ran
        expect:
          stdout: |
            ran
          no_temporary_files: true
  - name: unknown-option
    basis: observed
    steps:
      - args: [-j2, -O, -f, "-", --no-such-option]
        stdin: |
          all: ; @echo ran
        expect:
          stderr: |
            {{any}}
            {{lines}}
          status: 2
          no_temporary_files: true
      - args: [-j2, -O, -f, "-"]
        stdin: |
          all: ; @echo ran
        expect:
          stdout: |
            ran
          no_temporary_files: true
  - name: missing-directory
    basis: observed
    files: {d: {dir: true}}
    steps:
      - args: [-s, -j2, -O, -f, "-", -C, missing]
        stdin: |
          all: ; @echo ran
        expect:
          stderr: |
            make: *** missing: No such file or directory.  Stop.
          status: 2
          no_temporary_files: true
      - args: [-s, -j2, -O, -f, "-", -C, d]
        stdin: |
          all: ; @echo ran
        expect:
          stdout: |
            ran
          no_temporary_files: true
  - name: signal-to-a-sub-make
    basis: observed
    makefile: |
      all: ; @exec $(MAKE) -s -f - <sub.mk
    files:
      hold: {fifo: true}
      sub.mk: |
        out: ; @echo half >$@; : >ready; read x <hold
    args: [-s, -j2, -O]
    signal: {name: SIGTERM, when: ready, to: make}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]
      no_temporary_files: true
  - name: sub-make-leaves-the-jobserver-alone
    basis: observed
    rule: A sub-make that restarts and fails does not remove the temporary files of its parent.
    makefile: |
      all:
      	@$(MAKE) -s -f gen.make 2>/dev/null || echo failed
      	@$(MAKE) -s -f meet.mk
    files:
      p: {fifo: true}
      meet.mk: |
        all: a b
        a: ; @echo met >p
        b: ; @cat p
      gen.make: |
        include gen.mk
        all: ; @false
        gen.mk: ; @touch $@
    args: [-s, -j2, -O]
    expect:
      stdout: |
        failed
        met
      no_temporary_files: true
    writes: [gen.mk]
  - name: named-makefile-in-the-temporary-directory
    rule: A makefile of the user that lies in the temporary directory is not removed.
    files:
      tmp/rules.mk: |
        include gen.mk
        all: ; @echo '[$(v)]'
        gen.mk: ; @echo v=1 >$@
    args: [-f, tmp/rules.mk]
    env: {TMPDIR: "{{dir}}/tmp"}
    expect:
      stdout: |
        [1]
    writes: [gen.mk]
  - name: question-and-dry-run
    basis: observed
    steps:
      - args: [-q, -j2, -O, -f, "-"]
        stdin: |
          all: ; true
        expect:
          status: 1
          no_temporary_files: true
      - args: [-n, -j2, -O, -f, "-"]
        stdin: |
          all: ; true
        expect:
          stdout: |
            true
          no_temporary_files: true
  - name: jobs-set-in-the-makefile
    basis: observed
    makefile: |
      MAKEFLAGS += -j2 -O
      include gen.mk
      all: ; @echo '[$(v)]'
      gen.mk: ; @echo v=1 >$@
    expect:
      stdout: |
        [1]
      no_temporary_files: true
    writes: [gen.mk]
  - name: sub-make-with-its-own-jobserver
    basis: observed
    makefile: |
      all: ; @$(MAKE) -s -j3 inner 2>/dev/null
      inner: ; @echo inner
    args: [-s, -j2, -O]
    expect:
      stdout: |
        inner
      no_temporary_files: true
