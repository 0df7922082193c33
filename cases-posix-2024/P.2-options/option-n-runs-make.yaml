section: P.2
rule: With `-n`, a line that expands the macro `MAKE` is run.
cases:
  - name: parentheses
    makefile: |
      .POSIX:
      all:
      	echo ran >log; : $(MAKE)
    args: [-n]
    expect:
      stdout: |
        {{any}}echo ran >log; : {{any}}
      files: {log: "ran\n"}

  - name: braces
    makefile: |
      .POSIX:
      all:
      	@echo ran >log; : ${MAKE}
    args: [-n]
    expect:
      stdout: |
        {{any}}echo ran >log; : {{any}}
      files: {log: "ran\n"}

  - name: only-that-line
    makefile: |
      .POSIX:
      all:
      	echo ran >before
      	echo ran >log; : $(MAKE)
      	echo ran >after
    args: [-n]
    expect:
      stdout: |
        {{any}}echo ran >before
        {{any}}echo ran >log; : {{any}}
        {{any}}echo ran >after
      files: {log: "ran\n"}
      absent: [before, after]

  - name: inner-make-only-writes-its-commands
    makefile: |
      .POSIX:
      all:
      	$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        out:
        	echo made >out
    args: [-n]
    expect:
      stdout: |
        {{any}}-f sub.mk
        make[1]: Entering directory '{{dir}}'
        {{any}}echo made >out
        make[1]: Leaving directory '{{dir}}'
      absent: [out]

  - name: similar-names-do-not-count
    makefile: |
      .POSIX:
      MAKER = make
      all:
      	echo ran >log; : $(MAKER) MAKE
    args: [-n]
    expect:
      stdout: |
        {{any}}echo ran >log; : make MAKE
      absent: [log]

  - name: escaped-reference-does-not-count
    note: POSIX runs a line that expands `MAKE`, which `$$(MAKE)` does not. GNU make runs that line too.
    erratum: posix-escaped-make-runs
    makefile: |
      .POSIX:
      all:
      	echo '$$(MAKE)' >log
    args: [-n]
    expect:
      stdout: |
        {{any}}echo '$(MAKE)' >log
      absent: [log]
    gnu:
      files: {log: "$(MAKE)\n"}
      absent: []
