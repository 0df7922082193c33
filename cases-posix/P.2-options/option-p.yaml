section: P.2
rule: "`-p` writes all macro definitions and target descriptions to standard output, in any format."
cases:
  - name: macros
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -p -f sub.mk >dump
      	@grep -q SPECIMEN dump && grep -q quartz dump && echo listed
    files:
      sub.mk: |
        .POSIX:
        SPECIMEN = quartz
        idle:
        	@:
    args: [-s]
    expect:
      stdout: |
        listed
    writes: [dump]
  - name: targets
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -p -f sub.mk >dump
      	@grep -q pebble dump && grep -q boulder dump && echo listed
    files:
      sub.mk: |
        .POSIX:
        idle:
        	@:
        pebble: boulder
        	@:
    args: [-s]
    expect:
      stdout: |
        listed
    writes: [dump]
  - name: built-in-macros
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -p -f sub.mk >dump
      	@grep -q ARFLAGS dump && echo listed
    files:
      sub.mk: |
        .POSIX:
        idle:
        	@:
    args: [-s]
    expect:
      stdout: |
        listed
    writes: [dump]
