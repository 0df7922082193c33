section: 5.1.1
rule: The backslash and the newline both stay in the command that the shell gets.
cases:
  - name: echoed-as-typed
    since: 3.82
    makefile: |
      all:
      	echo left \
      	right
    expect:
      stdout: |
        echo left \
        right
        left right
  - name: seen-by-another-shell
    makefile: |
      SHELL = ./show
      all:
      	@left \
      	right
    files:
      show:
        mode: 755
        text: |
          #!/bin/sh
          printf '<%s>\n' "$2"
    expect:
      stdout: |
        <left \
        right>
  - name: after-a-semicolon
    since: 4.0
    makefile: |
      all: ;echo left \
      	right
    expect:
      stdout: |
        echo left \
        right
        left right
  - name: posix-mode
    makefile: |
      .POSIX:
      all:
      	@printf '%s\n' 'left  \
      	  right'
    expect:
      stdout: |
        left  \
          right
