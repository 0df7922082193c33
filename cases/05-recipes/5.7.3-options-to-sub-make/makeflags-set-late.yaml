section: 5.7.3
rule: What a makefile leaves in MAKEFLAGS is looked at again after reading, but the command line decides the number of jobs.
basis: observed
cases:
  - name: override-with-a-later-value
    makefile: |
      override MAKEFLAGS += $(later)
      later = -s
      all: ; echo quiet
    expect:
      stdout: |
        quiet
  - name: command-line-jobs-win
    since: 4.3
    makefile: |
      MAKEFLAGS += -j4
      all: ; @echo '$(filter -j%,$(MAKEFLAGS))'
    args: [-j1]
    expect:
      stdout: |
        -j1
  - name: output-sync-from-a-makefile
    since: 4.3
    makefile: |
      MAKEFLAGS += -j2 -Otarget
      all: first second
      first:
      	@echo one; touch began; until test -f seen; do sleep 0.01; done; echo three
      second:
      	@until test -f began; do sleep 0.01; done; echo two; touch seen
    expect:
      stdout: |
        {{lines}}
        one
        three
        {{lines}}
    writes: [began, seen]
