section: 5.3
rule: Recipes get the descriptors that make was started with, and no others.
basis: observed
cases:
  - name: recipe
    makefile: |
      all: ; @./probe
    files:
      probe:
        text: |
          #!/bin/sh
          for n in 3 4 5 6 7 8 9; do
            if (eval "true >&$n") 2>/dev/null; then open="$open $n"; fi
          done
          echo "open:$open"
        mode: 755
    inherit: {open_descriptors: [3, 4]}
    expect:
      stdout: |
        open: 3 4
  - name: shell-function-in-an-include
    makefile: |
      include a.mk
      all: ; @echo '[$(v)]'
    files:
      probe:
        text: |
          #!/bin/sh
          for n in 3 4 5 6 7 8 9; do
            if (eval "true >&$n") 2>/dev/null; then open="$open $n"; fi
          done
          echo "open:$open"
        mode: 755
      a.mk: |
        v := $(shell ./probe)
    inherit: {open_descriptors: [3, 4]}
    expect:
      stdout: |
        [open: 3 4]
  - name: after-a-restart
    makefile: |
      include gen.mk
      all: ; @./probe
      gen.mk: ; @touch $@
    files:
      probe:
        text: |
          #!/bin/sh
          for n in 3 4 5 6 7 8 9; do
            if (eval "true >&$n") 2>/dev/null; then open="$open $n"; fi
          done
          echo "open:$open"
        mode: 755
    inherit: {open_descriptors: [5]}
    expect:
      stdout: |
        open: 5
    writes: [gen.mk]
  - name: parallel-with-output-sync
    makefile: |
      all: ; @./probe
    files:
      probe:
        text: |
          #!/bin/sh
          for n in 3 4 5 6 7 8 9; do
            if (eval "true >&$n") 2>/dev/null; then open="$open $n"; fi
          done
          echo "open:$open"
        mode: 755
    args: [-j2, -O]
    inherit: {open_descriptors: [3, 4]}
    expect:
      stdout: |
        open: 3 4
  - name: output-sync-and-a-restart
    makefile: |
      include gen.mk
      all: ; @./probe
      gen.mk: ; @touch $@
    files:
      probe:
        text: |
          #!/bin/sh
          for n in 3 4 5 6 7 8 9; do
            if (eval "true >&$n") 2>/dev/null; then open="$open $n"; fi
          done
          echo "open:$open"
        mode: 755
    args: [-j2, -O]
    expect:
      stdout: |
        open:
    writes: [gen.mk]
  - name: makefile-from-standard-input
    files:
      probe:
        text: |
          #!/bin/sh
          for n in 3 4 5 6 7 8 9; do
            if (eval "true >&$n") 2>/dev/null; then open="$open $n"; fi
          done
          echo "open:$open"
        mode: 755
    args: [-f, "-"]
    stdin: |
      include gen.mk
      all: ; @./probe
      gen.mk: ; @touch $@
    expect:
      stdout: |
        open:
    writes: [gen.mk]
  - name: plain-recipe-of-a-sub-make
    makefile: |
      all: ; @$(MAKE) -s inner
      inner: ; @./probe
    files:
      probe:
        text: |
          #!/bin/sh
          for n in 3 4 5 6 7 8 9; do
            if (eval "true >&$n") 2>/dev/null; then open="$open $n"; fi
          done
          echo "open:$open"
        mode: 755
    args: [-j2]
    inherit: {open_descriptors: [3, 4]}
    expect:
      stdout: |
        open: 3 4
  - name: log-through-a-sub-make
    makefile: |
      all: ; @$(MAKE) -s -j2 middle 3>log
      middle: ; @$(MAKE) inner
      inner: ; @echo text >&3
    expect:
      files:
        log: |
          text
  - name: pipe-jobserver-takes-other-numbers
    rule: The pipe of the jobserver works when the low descriptors are taken.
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
    inherit: {open_descriptors: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12]}
    expect:
      stdout: |
        met
