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
    cites: [5.3/1, 5/3, 6.5/12]
    makefile: |
      all:
      	@printf '[%s]\n' a $(none) '$(none)' $(none)
    expect:
      stdout: |
        [a]
        []
  - name: assignment-before-the-command
    cites: [5.3/1, 5/3]
    makefile: |
      all:
      	@v='a  b' w= sh show
    files:
      show: |
        echo "[$v] [${w-unset}]"
    expect:
      stdout: |
        [a  b] []
  - name: colon-starts-no-shell
    cites: [5.3/1, 5.3.2/1, 5.3.2/3, 5.3.2/4]
    note: The manual gives each line to `SHELL`, and allows only shortcuts that change no result. GNU make starts no shell for a line that is just `:`. The case is named for GNU make's side.
    erratum: colon-skips-shell
    since: 3.82
    makefile: |
      SHELL = ./sh
      all:
      	@:
      	@: word
    files: {sh: {text: "#!/bin/sh\necho shell ran $2\n", mode: 755}}
    expect:
      stdout: |
        shell ran :
        shell ran : word
    gnu:
      stdout: |
        shell ran : word
  - name: colon-under-posix-starts-no-shell
    cites: [5.3/1, 5.3.2/1, 5.3.2/3, 5.3.2/4]
    note: The manual gives each line to `SHELL`, and allows only shortcuts that change no result. GNU make starts no shell for a line that is just `:`. The case is named for GNU make's side.
    erratum: colon-skips-shell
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
        shell ran :
        shell ran : word
    gnu:
      stdout: |
        shell ran : word
  - name: backslash-quotes-one-character
    cites: [5.3/1, 5/3]
    makefile: |
      all:
      	@printf '[%s]\n' a\;b \* \$$c \#d
    expect:
      stdout: |
        [a;b]
        [*]
        [$c]
        [#d]
