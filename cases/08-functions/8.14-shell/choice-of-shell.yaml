section: 8.14
rule: >-
  `shell` runs its command with `SHELL` and `.SHELLFLAGS`.
basis: observed
cases:
  - name: shell-variable
    makefile: |
      SHELL = ./fake
      v := $(shell a b)
      SHELL = /bin/sh
      all:
      	@echo '[$(v)]'
    files:
      fake:
        mode: 755
        text: |
          #!/bin/sh
          echo "fake:$1:$2"
    expect:
      stdout: |
        [fake:-c:a b]

  - name: flags
    since: 3.82
    makefile: |
      .SHELLFLAGS = -ec
      all:
      	@echo '[$(shell echo one; false; echo two)]'
    expect:
      stdout: |
        [one]
