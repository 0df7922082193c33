section: 5.3
rule: A recipe's program is found and started as the shell would do it.
cases:
  - name: path-set-in-the-makefile
    cites: [5.3/1, 6.10/10, 6.2.2/4, 6.10/2, 6.10/3]
    makefile: |
      PATH := {{dir}}/bin:$(PATH)
      all:
      	@mytool arg
    files:
      bin/mytool:
        mode: 755
        text: |
          #!/bin/sh
          echo "mytool $1"
    expect:
      stdout: |
        mytool arg
  - name: target-specific-path
    cites: [6.11/4, 6.11/9, 6.11/10, 6.10/2, 6.10/9, 6.10/10, 5.7.2/3, 5.7.2/5, 5.3/1, 9.2/9, 6.2.2/4, 6.10/3]
    makefile: |
      a: PATH := {{dir}}/one:$(PATH)
      b: PATH := {{dir}}/two:$(PATH)
      a b:
      	@mytool
    files:
      one/mytool:
        mode: 755
        text: |
          #!/bin/sh
          echo one
      two/mytool:
        mode: 755
        text: |
          #!/bin/sh
          echo two
    args: [a, b]
    expect:
      stdout: |
        one
        two
  - name: exported-target-specific-path
    cites: [5.3/1, 5.7.2/3, 6.11/7, 5.7.2/16, 9.2/9, 6.2.2/4, 6.10/2, 6.10/3, 6.11/4]
    makefile: |
      a: export PATH := {{dir}}/one:$(PATH)
      b: export PATH := {{dir}}/two:$(PATH)
      a b:
      	@mytool
    files:
      one/mytool:
        mode: 755
        text: |
          #!/bin/sh
          echo one
      two/mytool:
        mode: 755
        text: |
          #!/bin/sh
          echo two
    args: [a, b]
    expect:
      stdout: |
        one
        two
  - name: script-without-interpreter-line
    cites: [5.3/1]
    makefile: |
      all:
      	@./plain arg
    files:
      plain:
        mode: 755
        text: |
          echo "plain $1"
    expect:
      stdout: |
        plain arg
  - name: folder-of-the-same-name-is-skipped
    cites: [5.3/1, 6.10/10, 6.2.2/4, 6.10/2, 6.10/3]
    since: 4.4
    makefile: |
      PATH := {{dir}}/one:{{dir}}/two:$(PATH)
      all:
      	@mytool
    files:
      one/mytool: {dir: true}
      two/mytool:
        mode: 755
        text: |
          #!/bin/sh
          echo found
    expect:
      stdout: |
        found
  - name: empty-path-entry-is-here
    cites: [5.3/1, 6.10/10, 6.2.2/4, 6.10/2, 6.10/3]
    makefile: |
      PATH := :$(PATH)
      all:
      	@mytool
    files:
      mytool:
        mode: 755
        text: |
          #!/bin/sh
          echo here
    expect:
      stdout: |
        here
