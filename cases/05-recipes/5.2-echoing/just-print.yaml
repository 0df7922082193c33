section: 5.2
rule: With `-n` the recipe lines are printed, even those marked `@`, and are not run.
cases:
  - name: short-option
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
    basis: observed
    makefile: |
      all:
      	echo hi
    args: [-n, -s]
    expect:
      stdout: |
        echo hi
  - name: beats-silent-target
    basis: observed
    makefile: |
      .SILENT:
      all:
      	echo hi
    args: [-n]
    expect:
      stdout: |
        echo hi
