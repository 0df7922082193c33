section: P.11.1
rule: On XSI systems the default makefile is also looked for among the SCCS files.
requires: [sccs]
cases:
  - name: in-the-current-directory
    files:
      s.makefile: |
        .POSIX:
        all:
        	@echo fetched
      get:
        mode: 755
        text: |
          #!/bin/sh
          for a; do case $a in -p) p=1;; *s.*) in=$a;; esac; done
          [ -n "$p" ] || { rm -f ${in##*s.}; exec >${in##*s.}; }
          cat $in
    env: {GET: ./get, PATH: "{{dir}}:/usr/bin:/bin"}
    args: [-s]
    expect:
      stdout: |
        fetched
    writes: [makefile]
  - name: in-the-sccs-directory
    files:
      SCCS/s.Makefile: |
        .POSIX:
        all:
        	@echo fetched
      get:
        mode: 755
        text: |
          #!/bin/sh
          for a; do case $a in -p) p=1;; *s.*) in=$a;; esac; done
          [ -n "$p" ] || { rm -f ${in##*s.}; exec >${in##*s.}; }
          cat $in
      sccs:
        mode: 755
        text: |
          #!/bin/sh
          for a; do :; done
          cat SCCS/s.$a >$a
    env: {GET: ./get, PATH: "{{dir}}:/usr/bin:/bin"}
    args: [-s]
    expect:
      stdout: |
        fetched
    writes: [Makefile]
