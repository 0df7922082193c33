section: 5.3
rule: Make skips the shell only where that makes no difference.
cases:
  - name: negation
    cites: [5.3/1, 5.5/7, 5.5/14]
    makefile: |
      all:
      	-@! true
      	@echo done
    expect:
      stdout: |
        done
      stderr: |
        make: [Makefile:2: all] Error 1 (ignored)
  - name: empty-last-argument
    cites: [5.3/1, 5/3]
    makefile: |
      all:
      	@printf '[%s]\n' a ''
    expect:
      stdout: |
        [a]
        []
  - name: assignment-before-the-command
    cites: [5.3/1, 5/3]
    makefile: |
      all:
      	@v=set sh show
    files:
      show: |
        echo $v
    expect:
      stdout: |
        set
  - name: colon-starts-no-shell
    cites: [5.3/1, 5/3]
    since: 3.82
    makefile: |
      SHELL = ./sh
      all:
      	@:
      	@: word
    files: {sh: {text: "#!/bin/sh\necho shell ran $2\n", mode: 755}}
    expect:
      stdout: |
        shell ran : word
  - name: colon-under-posix-starts-no-shell
    cites: [5.3/1, 5/3]
    since: 3.82
    makefile: |
      .POSIX:
      SHELL = ./sh
      all:
      	@:
      	@: word
    files: {sh: {text: "#!/bin/sh\necho shell ran $2\n", mode: 755}}
    expect:
      stdout: |
        shell ran : word
  - name: backslash-quotes-one-character
    cites: [5.3/1, 5/3]
    makefile: |
      all:
      	@printf '[%s]\n' a\ b c\\d
    expect:
      stdout: |
        [a b]
        [c\d]
