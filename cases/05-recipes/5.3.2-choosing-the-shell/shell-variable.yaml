section: 5.3.2
rule: The program named by `SHELL` runs each recipe line, and is /bin/sh by default.
cases:
  - name: default-value
    basis: observed
    makefile: |
      all:
      	@echo '$(SHELL)'
    expect:
      stdout: |
        /bin/sh
  - name: gets-even-simple-commands
    cites: [5.3.2/1, 5.3.2/3, 5.3.2/4, 5.3/1]
    makefile: |
      SHELL = ./interp
      all:
      	@echo one
      	@true
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          echo "$# <$1> <$2>"
    expect:
      stdout: |
        2 <-c> <echo one>
        2 <-c> <true>
  - name: from-the-command-line
    cites: [5.3.2/1, 9.5/2, 5.3.2/3, 5.3.2/4]
    makefile: |
      SHELL = /bin/sh
      all:
      	@echo hi
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          echo "interp <$2>"
    args: [SHELL=./interp]
    expect:
      stdout: |
        interp <echo hi>
  - name: target-specific
    cites: [5.3.2/1, 6.11/4, 6.11/5, 4.3/2, 5.3.2/3, 5.3.2/4]
    makefile: |
      all: special
      	@echo plain
      special: SHELL = ./interp
      special:
      	@echo hi
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          echo "interp <$2>"
    expect:
      stdout: |
        interp <echo hi>
        plain
  - name: its-status-decides
    cites: [5.3.2/1, 5.5/1, 5.5/3, 5.2/1, 9/7, 9/8]
    makefile: |
      SHELL = ./interp
      all:
      	true
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          exit 37
    expect:
      stdout: |
        true
      stderr: |
        make: *** [Makefile:3: all] Error 37
      status: 2
