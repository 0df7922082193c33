section: 5.7.3
rule: Options that a makefile adds to `MAKEFLAGS` meet those that make already has.
cases:
  - name: append-beside-a-variable-argument
    cites: [5.7.3/33, 5.5/11, 5.5/14, 6.6/3, 9.5/1]
    rule: An option that a makefile appends takes effect although the command line defines a variable.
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
    cites: [5.7.3/33, 9.8/80, 10.5.3/12, 10.5.3/18, 6.6/3, 10.7/8, 10.7/14, 10.7/25]
    rule: After `MAKEFLAGS += -r`, the makefile's own suffix rules work.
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
    rule: A sub-make whose makefile adds `-j3` uses that number.
    basis: observed
    since: 4.2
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
        {{lines}}
  - name: forced-jobs-are-reported-once-across-a-restart
    cites: [B/38, 6.14/12, 10.5.3/12, 3.5/5, 3.5/6, 5.7.1/2, 3.2/10, 3.3/1, 3.3/22, 3.3/25]
    rule: A sub-make with its own `-j` warns, and can restart.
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
    rule: After `MAKEFLAGS += -r`, `SUFFIXES` is empty and no suffix gives an explicit rule a stem.
    basis: quirk
    note: The manual does not say that a makefile's `-r` changes the variable `SUFFIXES` afterwards, and no makefile reads it then.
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
    rule: The letter `n` stays in `MAKEFLAGS` when a makefile appends an option.
    basis: observed
    since: 4.4.1
    makefile: |
      MAKEFLAGS += -k
      seen := $(findstring n,$(firstword -$(MAKEFLAGS)))
      all:
      	echo $(seen)
    args: [-n]
    expect:
      stdout: |
        echo n
  - name: style-of-jobserver-is-not-passed
    rule: '`-b`, `-m` and `--jobserver-style` are not put into `MAKEFLAGS`.'
    basis: quirk
    note: GNU make leaves these options out of `MAKEFLAGS`, and they would do no harm there.
    since: 4.4
    makefile: |
      all:
      	@echo '[$(filter --jobserver-style%,$(MAKEFLAGS))] [$(filter -b% -m% b% m%,$(MAKEFLAGS))]'
    args: [-bm, --jobserver-style=pipe]
    expect:
      stdout: |
        [] []
  - name: old-and-new-files-in-the-makefile-are-ignored
    cites: [5.7.3/37, 6.6/3, 5.7.3/33, 4.2/15, 4.3/2]
    rule: '`-o`, `-W`, `-C` and `-f` are ignored when a makefile adds them to `MAKEFLAGS`.'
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
      any_order: true
  - name: gnumakeflags-is-emptied
    cites: [5.7.3/41, 5.7.3/43, 6.2.2/4, 5.7.3/37]
    rule: '`GNUMAKEFLAGS` is empty once its options have been read.'
    since: 4.0
    makefile: |
      all:
      	@echo "[$(GNUMAKEFLAGS)] [$$GNUMAKEFLAGS] $(early)"
      early := [$(GNUMAKEFLAGS)]
    env: {GNUMAKEFLAGS: -k}
    expect:
      stdout: |
        [] [] []
