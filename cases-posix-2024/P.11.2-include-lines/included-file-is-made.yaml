section: P.11.2
rule: Make creates or updates an included file by the rules before the include line, and uses its new contents.
cases:
  - name: missing-file
    makefile: |
      .POSIX:
      all:
      	@echo $(V)
      part.mk:
      	@echo 'V = made' >$@
      include part.mk
    expect:
      stdout: |
        made
    writes: [part.mk]

  - name: missing-optional-file
    makefile: |
      .POSIX:
      all:
      	@echo $(V)
      part.mk:
      	@echo 'V = made' >$@
      -include part.mk
    expect:
      stdout: |
        made
    writes: [part.mk]

  - name: stale-file
    makefile: |
      .POSIX:
      all:
      	@echo $(V)
      part.mk: source
      	@cp source $@
      include part.mk
    files:
      part.mk: {text: "V = old\n", age: 20}
      source: {text: "V = new\n", age: 10}
    expect:
      stdout: |
        new
    writes: [part.mk]

  - name: current-file-is-left
    makefile: |
      .POSIX:
      all:
      	@echo $(V)
      part.mk: source
      	@cp source $@
      include part.mk
    files:
      part.mk: {text: "V = old\n", age: 10}
      source: {text: "V = new\n", age: 20}
    expect:
      stdout: |
        old

  - name: its-prerequisite-is-made-first
    makefile: |
      .POSIX:
      all:
      	@echo $(V)
      part.mk: source
      	@cp source $@
      source:
      	@echo 'V = made' >$@
      include part.mk
    expect:
      stdout: |
        made
    writes: [part.mk, source]

  - name: by-an-inference-rule
    makefile: |
      .POSIX:
      .SUFFIXES: .in .mk
      all:
      	@echo $(V)
      .in.mk:
      	@cp $< $@
      include part.mk
    files:
      part.in: {text: "V = inferred\n", age: 10}
    expect:
      stdout: |
        inferred
    writes: [part.mk]

  - name: each-file-of-a-line
    makefile: |
      .POSIX:
      all:
      	@echo $(a.mk) $(b.mk)
      a.mk b.mk:
      	@echo '$@ = made' >$@
      include a.mk b.mk
    expect:
      stdout: |
        made made
    writes: [a.mk, b.mk]

  - name: new-rules-count
    makefile: |
      .POSIX:
      all:
      	@echo all
      part.mk:
      	@echo 'all: extra' >$@; echo 'extra: ; @echo extra' >>$@
      include part.mk
    expect:
      stdout: |
        extra
        all
    writes: [part.mk]

  - name: failure-is-an-error
    makefile: |
      .POSIX:
      all:
      	@echo $(V)
      part.mk:
      	@test $(STATUS) = 0
      	@echo 'V = made' >$@
      include part.mk
    steps:
      - args: [STATUS=0]
        expect:
          stdout: |
            made
        writes: [part.mk]
      - remove: [part.mk]
        args: [STATUS=1]
        expect:
          stderr: |
            Makefile:7: part.mk: No such file or directory
            make: *** [Makefile:5: part.mk] Error 1
          status: 2

  - name: file-that-stays-missing-is-an-error
    note: POSIX makes it an error if a file for `include` still cannot be opened. GNU make goes on if its rule succeeded.
    erratum: posix-unmade-include-ignored
    makefile: |
      .POSIX:
      all:
      	@echo ran
      part.mk:
      	@$(ACTION)
      include part.mk
    steps:
      - args: ["ACTION=touch part.mk"]
        expect:
          stdout: |
            ran
        writes: [part.mk]
      - remove: [part.mk]
        args: ["ACTION=:"]
        expect:
          stderr: |
            Makefile:6: part.mk: No such file or directory
          status: 2
        gnu:
          stderr: ""
          status: 0
          stdout: |
            ran

  - name: optional-file-may-stay-missing
    makefile: |
      .POSIX:
      all:
      	@echo ran
      part.mk:
      	@:
      -include part.mk
    expect:
      stdout: |
        ran

  - name: really-made-under-option-n
    makefile: |
      .POSIX:
      out:
      	echo $(V) >out
      part.mk:
      	@echo 'V = made' >$@
      include part.mk
    args: [-n]
    expect:
      stdout: |
        {{lines}}
        {{any}}echo made >out
      files: {part.mk: "V = made\n"}
      absent: [out]

  - name: really-updated-under-option-n
    makefile: |
      .POSIX:
      out:
      	echo $(V) >out
      part.mk: source
      	@cp source $@
      include part.mk
    files:
      part.mk: {text: "V = old\n", age: 20}
      source: {text: "V = new\n", age: 10}
    args: [-n]
    expect:
      stdout: |
        {{lines}}
        {{any}}echo new >out
      files: {part.mk: "V = new\n"}
      absent: [out]
