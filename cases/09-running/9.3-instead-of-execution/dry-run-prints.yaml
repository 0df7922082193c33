section: 9.3
rule: Under -n every recipe line that would run is printed, expanded, and not run.
cases:
  - name: silent-lines-too
    cites: [9.3/5, 5.2/7, 10.5.3/12, 5.5/7, 5.5/8]
    makefile: |
      v = text
      out:
      	@echo $(v) >$@
      	-false
    args: [-n]
    expect:
      stdout: |
        echo text >out
        false
      absent: [out]
  - name: dependents-count-as-stale
    cites: [9.3/5, 9.3/17, 4.2/15, 4.3/2, 4.3/4]
    makefile: |
      top: mid ; cp mid top
      mid: src ; cp src mid
    files: {top: {age: 10}, mid: {age: 50}, src: {age: 30}}
    args: [-n]
    expect:
      stdout: |
        cp src mid
        cp mid top
  - name: only-what-is-stale
    cites: [9.3/5, 9.3/17, 10.5.3/12, 4.2/15]
    makefile: |
      all: a b
      a b: src ; touch $@
    files: {a: {age: 10}, b: {age: 50}, src: {age: 30}}
    args: [-n]
    expect:
      stdout: |
        touch b
  - name: despite-silent-option
    cites: [9.3/5, 5.2/7, 5.2/9, 5.7.3/32, 5.7.3/36, 5.7.3/37]
    makefile: |
      all: ; echo hi
    env: {MAKEFLAGS: s}
    args: [-n]
    expect:
      stdout: |
        echo hi
  - name: despite-silent-target
    cites: [9.3/5, 5.2/7, 4.9/43, 10.5.3/12, 10.5.1/8, 9.2/8, 9.2/9]
    makefile: |
      .SILENT: n.up
      %.up: ; echo $@
    args: [-n, n.up, m.up]
    expect:
      stdout: |
        echo n.up
        echo m.up
  - name: continued-line
    cites: [9.3/5, 5.2/7, 5.1.1/3, 5.1.1/5, 5.1.1/7, 5.2/4]
    since: 3.82
    makefile: |
      all:
      	@echo a \
      	  b
    args: [-n]
    expect:
      stdout: |
        echo a \
          b
  - name: functions-still-run
    cites: [9.3/17, 8.14/6, 8.14/3, 5.1.2/2, 5.1.2/3]
    makefile: |
      all: ; echo $(shell echo side >effect)done
    args: [-n]
    expect:
      stdout: |
        echo done
      files:
        effect: |
          side
  - name: missing-source-is-still-an-error
    cites: [9.3/5, 9.6/10]
    makefile: |
      all: nowhere ; echo hi
    steps:
      - args: [-n]
        expect:
          stderr: |
            make: *** No rule to make target 'nowhere', needed by 'all'.  Stop.
          status: 2
          stderr_has: [nowhere]
      - files: {nowhere: ""}
        args: [-n]
        expect: {stdout: "echo hi\n"}
