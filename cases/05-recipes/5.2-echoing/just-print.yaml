section: 5.2
rule: With `-n` the recipe lines are printed, even those marked `@`, and are not run.
cases:
  - name: short-option
    cites: [5.2/6, 5.2/7, 9.3/5, 5.5/8, 9.3/17]
    makefile: |
      out:
      	@touch out
      	-echo two
    args: [-n]
    expect:
      stdout: |
        touch out
        echo two
      absent: [out]
  - name: long-option
    cites: [5.2/6, 5.2/7, 4.3/2]
    makefile: |
      all: dep
      	@echo top
      dep:
      	@exit 1
    args: [--just-print]
    expect:
      stdout: |
        exit 1
        echo top
  - name: beats-silent-option
    cites: [5.2/6, 5.2/7, 5.2/9]
    makefile: |
      all:
      	echo hi
    args: [-n, -s]
    expect:
      stdout: |
        echo hi
  - name: beats-silent-target
    cites: [5.2/7, 5.2/9, 5.2/10, 5.2/6]
    makefile: |
      .SILENT:
      all:
      	echo hi
    args: [-n]
    expect:
      stdout: |
        echo hi
