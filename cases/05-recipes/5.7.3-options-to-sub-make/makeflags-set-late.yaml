section: 5.7.3
rule: What a makefile leaves in MAKEFLAGS is looked at again after reading, but the command line decides the number of jobs.
cites: [5.7.3/33, 5.4.2/12, 6.6/3, 5.4.2/3, 4.3/2, 5.4/3]
cases:
  - name: override-with-a-later-value
    basis: quirk
    note: GNU make happens to expand an overridden `MAKEFLAGS` again after reading, and real makefiles give the option directly.
    makefile: |
      override MAKEFLAGS += $(later)
      later = -s
      all: ; echo quiet
    expect:
      stdout: |
        quiet
  - name: command-line-jobs-win
    basis: observed
    since: 4.3
    makefile: |
      MAKEFLAGS += -j4
      all: ; @echo '$(filter -j%,$(MAKEFLAGS))'
    args: [-j2]
    expect:
      stdout: |
        -j2
  - name: output-sync-from-a-makefile
    rule: A makefile can turn on `-j` and `-O` through `MAKEFLAGS`.
    since: 4.3
    makefile: |
      MAKEFLAGS += -j2 -Otarget
      all: a release
      a:
      	@echo a1; echo >p; read x <q; echo a2
      b:
      	@read x <p; echo b
      release: b
      	@echo >q
    files: {p: {fifo: true}, q: {fifo: true}}
    expect:
      stdout: |
        b
        a1
        a2
