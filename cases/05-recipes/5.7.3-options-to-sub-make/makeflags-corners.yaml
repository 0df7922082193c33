section: 5.7.3
rule: Options that a makefile adds to `MAKEFLAGS` meet those that make already has.
basis: observed
cases:
  - name: append-beside-a-variable-argument
    makefile: |
      MAKEFLAGS += -i
      all:
      	@exit 3
      	@echo '[$(v)]'
    args: [v=given]
    expect:
      stdout: |
        [given]
      stderr: |
        make: [Makefile:3: all] Error 3 (ignored)
  - name: no-built-in-rules-keeps-own-suffixes
    makefile: |
      MAKEFLAGS += -r
      .SUFFIXES: .in .out
      .in.out:
      	@echo $< to $@
      all: a.out
    files: {a.in: ""}
    expect:
      stdout: |
        a.in to a.out
  - name: jobs-in-a-sub-makefile-start-a-new-jobserver
    since: 4.3
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        MAKEFLAGS += -j3
        all:
        	@echo $(filter -j%,$(MAKEFLAGS))
    args: [-j2]
    expect:
      stdout: |
        -j3
      stderr: |
        make[1]: warning: -j3 forced in makefile: resetting jobserver mode.
  - name: forced-jobs-are-reported-once-across-a-restart
    makefile: |
      all:
      	@$(MAKE) -s -j3 -f sub.mk
    files:
      sub.mk: |
        all:
        	@echo restarted $(MAKE_RESTARTS)
        -include part
        part:
        	@touch $@
    args: [-j2]
    expect:
      stdout: |
        restarted 1
      stderr: |
        make[1]: warning: -j3 forced in submake: resetting jobserver mode.
    writes: [part]
  - name: no-built-in-rules-empties-suffixes
    since: 4.0
    makefile: |
      MAKEFLAGS += -r
      all:
      	@echo '[$(SUFFIXES)] [$*]'
      n.c:
      	@echo '[$*]'
    args: [all, n.c]
    expect:
      stdout: |
        [] []
        []
  - name: assignment-keeps-dry-run
    since: 4.4.1
    makefile: |
      MAKEFLAGS += -k
      seen := $(MAKEFLAGS)
      all:
      	echo $(seen)
    args: [-n]
    expect:
      stdout: |
        echo kn
  - name: style-of-jobserver-is-not-passed
    since: 4.4
    makefile: |
      all:
      	@echo '[$(filter --jobserver-style%,$(MAKEFLAGS))] [$(filter -b% -m% b% m%,$(MAKEFLAGS))]'
    args: [-bm, --jobserver-style=pipe]
    expect:
      stdout: |
        [] []
  - name: old-and-new-files-in-the-makefile-are-ignored
    makefile: |
      MAKEFLAGS += -o out -W kept -C nowhere -f nothing
      all: out kept
      out: src
      	@echo out
      kept: src
      	@echo kept
    files: {out: {age: 50}, kept: {age: 50}, src: {age: 20}}
    expect:
      stdout: |
        out
        kept
  - name: gnumakeflags-is-emptied
    since: 4.0
    makefile: |
      all:
      	@echo "[$(GNUMAKEFLAGS)] [$$GNUMAKEFLAGS] $(early)"
      early := [$(GNUMAKEFLAGS)]
    env: {GNUMAKEFLAGS: -k}
    expect:
      stdout: |
        [] [] []
