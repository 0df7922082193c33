section: 5.3
rule: >-
  Make works when it starts with a standard stream closed, and none of its own files takes the place of
  that stream.
basis: observed
cases:
  - name: input-and-the-shell-function
    makefile: |
      v := $(shell echo one)
      v += $(shell echo two)
      all: ; @echo '[$(v)]'
    inherit: {stdin: closed}
    expect:
      stdout: |
        [one two]
  - name: input-and-a-restart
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
    makefile: |
      v := $(shell cat 2>/dev/null)
      all: ; @echo '[$(v)]'
    inherit: {stdin: closed}
    expect:
      stdout: |
        []
  - name: error-and-the-shell-function
    makefile: |
      v := $(shell echo one)
      all: ; @echo '[$(v)]'
    inherit: {stderr: closed}
    expect:
      stdout: |
        [one]
  - name: error-and-a-failure
    makefile: |
      all: ; @echo ran; false
    inherit: {stderr: closed}
    expect:
      stdout: |
        ran
      status: 2
  - name: error-and-a-warning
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
    makefile: |
      v := $(shell ./missing)
      all: ; @echo '[$(v)]'
    inherit: {stderr: closed}
    expect:
      stdout: |
        []
  - name: error-and-a-makefile-from-standard-input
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
