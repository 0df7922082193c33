section: 5.7.1
rule: A line that mentions `$(MAKE)` runs under `-n`, and the sub-make inherits the option.
cases:
  - name: sub-make-only-prints
    cites: [5.7.1/5, 5.7.1/14, 5.7.1/15, 9.3/28, 5.2/6, 5.7.3/1, 5.7.3/5, 5.7.1/2, 9.2/8]
    makefile: |
      all:
      	touch before
      	$(MAKE) inner
      	touch after
      inner:
      	touch inner
    args: [-n, --no-print-directory]
    expect:
      stdout: |
        touch before
        {{make}} inner
        touch inner
        touch after
      absent: [before, inner, after]
  - name: whole-line-runs
    cites: [5.7.1/13, 5.7.1/14, 9.3/26, 5.2/6]
    makefile: |
      all:
      	touch ran; : ${MAKE}
    args: [-n]
    expect:
      stdout: |
        touch ran; : {{make}}
      files: {ran: ""}
  - name: whatever-its-value
    cites: [5.7.1/13, 5.7.1/14, 9.3/26, 5.2/6]
    makefile: |
      MAKE = touch
      all:
      	$(MAKE) ran
    args: [-n]
    expect:
      stdout: |
        touch ran
      files: {ran: ""}
  - name: failure-counts
    cites: [5.7.1/14, 5.5/3, 5.2/6, 9.3/26, 9/7, 9/8]
    makefile: |
      all:
      	: $(MAKE); exit 37
    args: [-n]
    expect:
      stdout: |
        : {{make}}; exit 37
      stderr: |
        make: *** [Makefile:2: all] Error 37
      status: 2
