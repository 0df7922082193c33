section: 5.3.1
rule: An interpreter that is not a POSIX shell gets the inner lines of a `.ONESHELL` recipe untouched.
since: 3.82
cases:
  - name: inner-lines
    cites: [5.3.1/7, 5.3.1/8, 5.3.1/10, 5.3.1/4, 5.3.2/1, 5.3.1/5, 5.3.2/4, 5.3.2/3]
    makefile: |
      .ONESHELL:
      SHELL = ./interp
      all:
      	@first
      	@second
      	-third
      	  +fourth
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          echo "$2"
    expect:
      stdout: |
        first
        @second
        -third
          +fourth
  - name: comment-shields-the-first-line
    cites: [5.3.1/8, 5.3.1/9, 5.3.1/11, 5.2/1, 5.3.1/4, 5.3.2/1, 5.3.1/5, 5.3.2/4, 5.3.2/3]
    makefile: |
      .ONESHELL:
      SHELL = ./interp
      all:
      	# shield
      	@list
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          echo "<$2>"
    expect:
      stdout: |
        # shield
        @list
        <# shield
        @list>
  - name: name-that-only-ends-in-sh
    basis: observed
    makefile: |
      .ONESHELL:
      SHELL = ./fish
      all:
      	@first
      	@second
    files:
      fish:
        mode: 755
        text: |
          #!/bin/sh
          echo "$2"
    expect:
      stdout: |
        first
        @second
  - name: own-flags
    cites: [5.3.1/4, 5.3.1/5, 5.3.2/3, 5.3.2/1]
    since: 4.0
    makefile: |
      .ONESHELL:
      SHELL = ./interp
      .SHELLFLAGS = -w -e
      all:
      	@first
      	second
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          printf '<%s>\n' "$@"
    expect:
      stdout: |
        <-w>
        <-e>
        <first
        second>
