section: P.11.4
rule: The commands of `.SCCS_GET` fetch a file that is missing or older than its SCCS file, unless it is writable.
requires: [sccs]
cases:
  - name: missing-file
    note: POSIX fetches files from `SCCS/` with the commands of `.SCCS_GET`. GNU make ignores that target and uses a rule of its own, which also replaces a writable file.
    erratum: posix-no-sccs-get
    makefile: |
      .POSIX:
      all: data
      	@cat data
      .SCCS_GET:
      	@rm -f $@; echo fetched >$@
    files:
      get:
        mode: 755
        text: |
          #!/bin/sh
          for a; do case $a in -p) p=1;; *s.*) in=$a;; esac; done
          [ -n "$p" ] || { rm -f ${in##*s.}; exec >${in##*s.}; }
          cat $in
      SCCS/s.data: {text: stored, age: 10}
    args: [-s, GET=./get]
    expect:
      stdout: |
        fetched
    gnu:
      stdout: stored
    writes: [data]
  - name: older-read-only-file
    erratum: posix-no-sccs-get
    makefile: |
      .POSIX:
      all: data
      	@cat data
      .SCCS_GET:
      	@rm -f $@; echo fetched >$@
    files:
      get:
        mode: 755
        text: |
          #!/bin/sh
          for a; do case $a in -p) p=1;; *s.*) in=$a;; esac; done
          [ -n "$p" ] || { rm -f ${in##*s.}; exec >${in##*s.}; }
          cat $in
      SCCS/s.data: {text: stored, age: 10}
      data: {text: "old\n", age: 20, mode: 444}
    args: [-s, GET=./get]
    expect:
      stdout: |
        fetched
    gnu:
      stdout: stored
    writes: [data]
  - name: newer-file-is-kept
    makefile: |
      .POSIX:
      all: data
      	@cat data
      .SCCS_GET:
      	@rm -f $@; echo fetched >$@
    files:
      get:
        mode: 755
        text: |
          #!/bin/sh
          for a; do case $a in -p) p=1;; *s.*) in=$a;; esac; done
          [ -n "$p" ] || { rm -f ${in##*s.}; exec >${in##*s.}; }
          cat $in
      SCCS/s.data: {text: stored, age: 20}
      data: {text: "kept\n", age: 10, mode: 444}
    args: [-s, GET=./get]
    expect:
      stdout: |
        kept
  - name: writable-file-is-kept
    erratum: posix-no-sccs-get
    makefile: |
      .POSIX:
      all: data
      	@cat data
      .SCCS_GET:
      	@rm -f $@; echo fetched >$@
    files:
      get:
        mode: 755
        text: |
          #!/bin/sh
          for a; do case $a in -p) p=1;; *s.*) in=$a;; esac; done
          [ -n "$p" ] || { rm -f ${in##*s.}; exec >${in##*s.}; }
          cat $in
      SCCS/s.data: {text: stored, age: 10}
      data: {text: "kept\n", age: 20, mode: 666}
    args: [-s, GET=./get]
    expect:
      stdout: |
        kept
    gnu:
      stdout: stored
    writes: [data]
