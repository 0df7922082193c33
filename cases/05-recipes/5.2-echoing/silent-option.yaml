section: 5.2
rule: With `-s` no recipe line is echoed.
cases:
  - name: short-option
    cites: [5.2/9, 4.3/2]
    makefile: |
      all: dep
      	echo top
      dep:
      	echo dep
    args: [-s]
    expect:
      stdout: |
        dep
        top
  - name: long-option
    cites: [5.2/9, 5.5/8, 9.3/26]
    makefile: |
      all:
      	-echo hi
      	+echo there
    args: [--silent]
    expect:
      stdout: |
        hi
        there
  - name: errors-are-still-reported
    cites: [5.2/9, 9/7, 9/8, 5.5/3]
    makefile: |
      all:
      	echo hi; exit 4
    args: [-s]
    expect:
      stdout: |
        hi
      stderr: |
        make: *** [Makefile:2: all] Error 4
      status: 2
