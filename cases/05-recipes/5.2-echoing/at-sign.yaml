section: 5.2
rule: A leading `@` stops the echo of that line and is not passed to the shell.
cases:
  - name: one-line-only
    cites: [5.2/1, 5.2/3]
    makefile: |
      all:
      	@echo quiet
      	echo loud
    expect:
      stdout: |
        quiet
        echo loud
        loud
  - name: shell-does-not-get-it
    cites: [5.2/4, 5.3.2/1, 5.3.2/3, 5.3.2/4]
    makefile: |
      SHELL = ./show
      all:
      	@text @more
    files:
      show:
        mode: 755
        text: |
          #!/bin/sh
          echo "<$2>"
    expect:
      stdout: |
        <text @more>
  - name: from-a-variable
    basis: observed
    makefile: |
      Q = @
      all:
      	$(Q)echo hi
    steps:
      - expect:
          stdout: |
            hi
      - args: [Q=]
        expect:
          stdout: |
            echo hi
            hi
  - name: after-an-empty-reference
    basis: observed
    makefile: |
      all:
      	$(unset) @echo hi
    expect:
      stdout: |
        hi
