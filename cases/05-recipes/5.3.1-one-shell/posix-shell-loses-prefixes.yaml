section: 5.3.1
rule: For a POSIX-style shell, `.ONESHELL` removes the prefix characters from the inner lines.
cases:
  - name: each-character
    cites: [5.3.1/12, 5.3.1/15, 5.3.1/4]
    since: 3.82
    makefile: |
      .ONESHELL:
      all:
      	@echo a
      	@echo b
      	-echo c
      	+echo d
      	-@+echo e -f
    expect:
      stdout: |
        a
        b
        c
        d
        e -f
  - name: indentation-goes-too
    basis: quirk
    note: GNU make also strips the blanks around inner prefixes, which damages here-documents. The manual removes only the prefix characters.
    since: 3.82
    makefile: |
      .ONESHELL:
      all:
      	@cat <<END
      	  - item
      	    text
      	END
    expect:
      stdout: |
        item
        text
  - name: continuation-keeps-its-dash
    cites: [5.3.1/12, 5.1.1/3, 5.3.1/4, 5.3.1/5, 5.1.1/5, 5.1.1/7]
    makefile: |
      .ONESHELL:
      all:
      	@echo a \
      	-b
      	@echo c
    expect:
      stdout: |
        a -b
        c
  - name: known-by-base-name
    basis: observed
    makefile: |
      .ONESHELL:
      SHELL = ./tools/bash
      all:
      	@first
      	@second
    files:
      tools/bash:
        mode: 755
        text: |
          #!/bin/sh
          echo "$2"
    expect:
      stdout: |
        first
        second
  - name: korn-and-z-shells-count
    since: 3.82
    basis: observed
    makefile: |
      .ONESHELL:
      all: k z f
      k: SHELL = ./ksh
      z: SHELL = ./zsh
      f: SHELL = ./fish
      k z f:
      	@$@ first
      	@$@ second
    files:
      ksh: &printer
        mode: 755
        text: |
          #!/bin/sh
          echo "$2"
      zsh: *printer
      fish: *printer
    expect:
      stdout: |
        k first
        k second
        z first
        z second
        f first
        @f second
