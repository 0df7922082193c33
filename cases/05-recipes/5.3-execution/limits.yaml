section: 5.3
rule: Make releases what it has used, so a long run fits the same limits as a short one.
cases:
  - name: many-includes
    basis: observed
    makefile: |
      ten = 0 1 2 3 4 5 6 7 8 9
      numbers := $(foreach a,$(ten),$(addprefix $a,$(ten)))
      $(foreach n,$(numbers),$(eval include a.mk))
      all: ; @echo $(words $(v))
    files:
      a.mk: |
        v += x
    inherit: {limits: {descriptors: 48}}
    expect:
      stdout: |
        100
  - name: many-shell-functions
    basis: observed
    makefile: |
      ten = 0 1 2 3 4 5 6 7 8 9
      numbers := $(foreach a,$(ten),$(addprefix $a,$(ten)))
      all: ; @echo $(words $(foreach n,$(numbers),$(shell echo $n)))
    inherit: {limits: {descriptors: 48}}
    expect:
      stdout: |
        100
  - name: many-file-functions
    basis: observed
    makefile: |
      ten = 0 1 2 3 4 5 6 7 8 9
      numbers := $(foreach a,$(ten),$(addprefix $a,$(ten)))
      $(foreach n,$(numbers),$(file >>log,$n)$(if $(file <log),))
      all: ; @echo $(words $(file <log))
    inherit: {limits: {descriptors: 48}}
    expect:
      stdout: |
        100
    writes: [log]
  - name: many-folders
    basis: observed
    makefile: |
      ten = 0 1 2 3 4 5 6 7 8 9
      numbers := $(foreach a,$(ten),$(addprefix $a,$(ten)))
      all: ; @mkdir $(numbers); touch $(numbers:=/x.c); $(MAKE) -s count; rm -r $(numbers)
      count: $(numbers:=/x.o) ; @echo $(words $(wildcard */*.c))
      %.o: %.c ;
    inherit: {limits: {descriptors: 48}}
    expect:
      stdout: |
        100
  - name: many-synchronized-jobs
    basis: observed
    makefile: |
      ten = 0 1 2 3 4 5 6 7 8 9
      numbers := $(foreach a,$(ten),$(addprefix $a,$(ten)))
      all: $(numbers) ; @echo $(words $^)
      $(numbers): ; @true
    args: [-j2, -O]
    inherit: {limits: {descriptors: 48}}
    expect:
      stdout: |
        100
      no_temporary_files: true
  - name: many-jobs-that-cannot-start
    basis: quirk
    note: No real build ignores a hundred missing programs under a limit of 48 descriptors.
    makefile: |
      ten = 0 1 2 3 4 5 6 7 8 9
      numbers := $(foreach a,$(ten),$(addprefix $a,$(ten)))
      all: $(numbers) ; @echo $(words $^)
      $(numbers): ; -@./missing
    args: [-j2, -O]
    inherit: {limits: {descriptors: 48}}
    expect:
      stdout: |
        100
      stderr: |
        {{lines}}
  - name: many-touched-files
    basis: observed
    makefile: |
      ten = 0 1 2 3 4 5 6 7 8 9
      numbers := $(foreach a,$(ten),$(addprefix $a,$(ten)))
      all: $(numbers:%=out.%)
      out.%: ; @echo never
    args: [-s, -t]
    inherit: {limits: {descriptors: 48}}
    expect:
      files: {out.99: ""}
    writes: ["out.{{any}}"]
  - name: many-restarts
    basis: quirk
    note: Twenty restarts within 24 descriptors pins GNU make's own use of descriptors, and no real build does this.
    makefile: |
      include gen.mk
      all: ; @echo $(words $(v))
      ifneq ($(words $(v)),20)
      gen.mk: force ; @echo v+=x >>$@; touch -t 2001010100$$((10 + $(words $(v)))) $@
      endif
      force:
    args: [-j2, -O]
    inherit: {limits: {descriptors: 24}}
    expect:
      stdout: |
        20
      no_temporary_files: true
    writes: [gen.mk]
  - name: recipes-keep-the-descriptor-limit
    basis: observed
    rule: A recipe runs under the limits that make was started with.
    makefile: |
      all: ; @ulimit -n
    inherit: {limits: {descriptors: 48}}
    expect:
      stdout: |
        48
  - name: recipes-keep-the-stack-limit
    basis: observed
    rule: A recipe runs under the limits that make was started with.
    makefile: |
      all: ; @ulimit -S -s 4096; $(MAKE) -s inner
      inner: ; @ulimit -s; echo $(shell ulimit -s)
    expect:
      stdout: |
        4096
        4096
  - name: small-stack
    basis: observed
    rule: A chain of a hundred targets fits a stack of one megabyte.
    makefile: |
      ten = 0 1 2 3 4 5 6 7 8 9
      numbers := $(foreach a,$(ten),$(addprefix $a,$(ten)))
      $(foreach n,$(numbers),$(eval t$n: $(last) ;)$(eval last := t$n))
      all: $(last) ; @echo $<
    args: [all]
    inherit: {limits: {stack_bytes: 1048576}}
    expect:
      stdout: |
        t99
  - name: large-shell-output
    basis: observed
    rule: A long list does not need a large stack.
    makefile: |
      all: ; @echo $(words $(shell awk 'BEGIN { while (n++ < 100000) print n }'))
    inherit: {limits: {stack_bytes: 1048576}}
    expect:
      stdout: |
        100000
  - name: out-of-memory
    rule: Running out of memory is an error, not a crash.
    basis: quirk
    note: Many runtimes abort when memory runs out, and some cannot start under this limit.
    makefile: |
      ten = 0 1 2 3 4 5 6 7 8 9
      numbers := $(foreach a,$(ten),$(addprefix $a,$(ten)))
      first: ; @echo first
      v := some text
      second: first ; @echo $(foreach n,$(numbers),$(eval v := $$(v)$$(v)))
    args: [first, second]
    inherit: {limits: {memory_bytes: 104857600}}
    expect:
      stdout: |
        first
        make: *** virtual memory exhausted
      status: 2
  - name: recipe-exceeds-the-file-size
    basis: observed
    rule: A recipe that hits the limit on file size has failed, and its target is deleted.
    makefile: |
      .DELETE_ON_ERROR:
      out: ; @echo ran; trap '' XFSZ; dd if=/dev/zero of=$@ bs=8192 count=4 2>/dev/null
    inherit: {limits: {file_bytes: 8192}, ignored_signals: [SIGXFSZ]}
    expect:
      stdout: |
        ran
      stderr: |
        make: *** [Makefile:2: out] Error 1
        make: *** Deleting file 'out'
      status: 2
      absent: [out]
  - name: no-process-for-a-recipe
    rule: A recipe that cannot be started has failed.
    basis: quirk
    note: A make that uses threads cannot even start when no process can be created.
    makefile: |
      $(info read)
      out: ; @touch $@
    inherit: {limits: {processes: 1}}
    expect:
      stdout: |
        read
      stderr: |
        {{lines}}
        make: *** [Makefile:2: out] Error 127
      status: 2
      absent: [out]
  - name: no-process-in-parallel
    rule: Make ends, and cleans up, when none of its jobs can be started.
    basis: quirk
    note: A make that uses threads cannot even start when no process can be created.
    makefile: |
      $(info read)
      all: a b c
      a b c: ; @touch $@
    args: [-k, -j2, -O]
    inherit: {limits: {processes: 1}}
    expect:
      stdout: |
        read
      stderr: |
        {{any}}
        {{lines}}
      status: 2
      no_temporary_files: true
  - name: no-process-for-a-dry-run
    rule: A dry run starts no process.
    basis: quirk
    note: A make that uses threads cannot even start when no process can be created.
    makefile: |
      out: ; touch $@
    args: [-n]
    inherit: {limits: {processes: 1}}
    expect:
      stdout: |
        touch out
