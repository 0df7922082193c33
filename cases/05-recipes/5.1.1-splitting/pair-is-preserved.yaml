section: 5.1.1
rule: The backslash and the newline both stay in the command that the shell gets.
cases:
  - name: echoed-as-typed
    cites: [5.1.1/4, 5.1.1/5, 5.1.1/7, 5.2/1]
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
    cites: [5.1.1/5, 5.1.1/6, 5.1.1/13, 5.3.2/1, 5.1.1/7, 5.3.2/3, 5.3.2/4]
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
    cites: [5.1.1/4, 5.1.1/7, 5.1.1/10, 5.2/1]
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
    cites: [5.1.1/4, 5.1.1/5, 5.1.1/7]
    makefile: |
      .POSIX:
      all:
      	@printf '%s\n' 'left  \
      	  right'
    expect:
      stdout: |
        left  \
          right
