section: 5.3
rule: >-
  Make works when it starts with a standard stream closed, and none of its own files takes the place of
  that stream.
cases:
  - name: input-and-the-shell-function
    basis: observed
    makefile: |
      v := $(shell echo one)
      v += $(shell echo two)
      all: ; @echo '[$(v)]'
    inherit: {stdin: closed}
    expect:
      stdout: |
        [one two]
  - name: input-and-a-restart
    basis: observed
    makefile: |
      include gen.mk
      all: ; @echo '[$(v)]'
      gen.mk: ; @echo v=1 >$@
    inherit: {stdin: closed}
    expect:
      stdout: |
        [1]
    writes: [gen.mk]
  - name: input-and-parallel-jobs
    basis: observed
    makefile: |
      all: a b
      a: ; @echo met >p
      b: ; @cat p
    files: {p: {fifo: true}}
    args: [-j2]
    inherit: {stdin: closed}
    expect:
      stdout: |
        met
  - name: input-and-a-pipe-jobserver
    basis: observed
    since: 4.4.1
    makefile: |
      all: ; @$(MAKE) -s -f meet.mk
    files:
      p: {fifo: true}
      meet.mk: |
        all: a b
        a: ; @echo met >p
        b: ; @cat p
    args: [-j2, --jobserver-style=pipe]
    inherit: {stdin: closed}
    expect:
      stdout: |
        met
  - name: input-and-output-sync
    basis: observed
    makefile: |
      all: a ; @echo all
      a: ; @echo a
    args: [-j2, -O]
    inherit: {stdin: closed}
    expect:
      stdout: |
        a
        all
      no_temporary_files: true
  - name: input-is-not-the-makefile
    basis: observed
    makefile: |
      v := $(shell cat 2>/dev/null)
      all: ; @echo '[$(v)]'
    inherit: {stdin: closed}
    expect:
      stdout: |
        []
  - name: error-and-the-shell-function
    basis: observed
    makefile: |
      v := $(shell echo one)
      all: ; @echo '[$(v)]'
    inherit: {stderr: closed}
    expect:
      stdout: |
        [one]
  - name: error-and-a-failure
    basis: observed
    makefile: |
      all: ; @echo ran; false
    inherit: {stderr: closed}
    expect:
      stdout: |
        ran
      status: 2
  - name: error-and-a-warning
    basis: observed
    makefile: |
      $(warning careful)
      $(file >out,text)
      all: ; @cat out
    inherit: {stderr: closed}
    expect:
      stdout: |
        text
    writes: [out]
  - name: error-and-output-sync
    basis: observed
    makefile: |
      all: a ; @echo all
      a: ; @echo a
    args: [-j2, -O]
    inherit: {stderr: closed}
    expect:
      stdout: |
        a
        all
      no_temporary_files: true
  - name: error-and-the-jobserver
    basis: observed
    makefile: |
      $(warning careful)
      all: ; @$(MAKE) -s -f meet.mk
    files:
      p: {fifo: true}
      meet.mk: |
        all: a b
        a: ; @echo met >p
        b: ; @cat p
    args: [-j2]
    inherit: {stderr: closed}
    expect:
      stdout: |
        met
      no_temporary_files: true
  - name: error-and-a-missing-program
    basis: quirk
    note: It needs a closed standard error together with other rare conditions, which no real build has.
    makefile: |
      v := $(shell ./missing)
      all: ; @echo '[$(v)]'
    inherit: {stderr: closed}
    expect:
      stdout: |
        []
  - name: error-and-a-makefile-from-standard-input
    basis: quirk
    note: It needs a closed standard error together with other rare conditions, which no real build has.
    since: 4.4.1
    args: [-f, "-"]
    stdin: |
      $(warning careful)
      include gen.mk
      all: ; @echo '[$(v)]'
      gen.mk: ; @echo v=1 >$@
    inherit: {stderr: closed}
    expect:
      stdout: |
        [1]
      no_temporary_files: true
    writes: [gen.mk]
  - name: input-and-a-recipe-that-reads
    basis: observed
    makefile: |
      all: a b
      a b: ; @cat 2>/dev/null; echo $@
    args: [-j2]
    inherit: {stdin: closed}
    expect:
      stdout: |
        a
        b
      any_order: true
  - name: output-and-the-shell-function
    basis: quirk
    note: No real build closes make's standard output, and a make may as well stop at once.
    makefile: |
      all: ; @$(MAKE) -s  -f sub.mk >&- 2>/dev/null; :
    files:
      sub.mk: |
        v := $(shell echo one)
        out: ; @echo '[$(v)]' >$@
    expect:
      files:
        out: |
          [one]
  - name: output-and-the-file-function
    basis: quirk
    note: No real build closes make's standard output, and a make may as well stop at once.
    makefile: |
      all: ; @$(MAKE) -s  -f sub.mk >&- 2>/dev/null; :
    files:
      sub.mk: |
        $(info before)
        $(file >out,text)
        $(info after)
        all: ; @:
    expect:
      files:
        out: |
          text
  - name: all-three-and-a-restart
    basis: quirk
    note: It needs a closed standard error together with other rare conditions, which no real build has.
    makefile: |
      all: ; @$(MAKE) -s -f sub.mk <&- >&- 2>&-; :
    files:
      sub.mk: |
        include gen.mk
        out: ; @echo '[$(v)]' >$@
        gen.mk: ; @echo v=1 >$@
    expect:
      files:
        out: |
          [1]
    writes: [gen.mk]
