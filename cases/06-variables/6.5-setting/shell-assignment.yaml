section: 6.5
rule: "`!=` expands its text, runs it in the shell at once, and stores the output."
since: 4.0
cases:
  - name: runs-shell-syntax
    cites: [6.5/17, 6.5/18, 6.5/19]
    makefile: |
      v != n=2; echo $$((n + 3)) | tr 5 f
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [f]
  - name: command-is-expanded-when-read
    cites: [6.5/18, 3.7/14, 6.5/19]
    makefile: |
      word = old
      v!=echo $(word)
      word = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [old]
  - name: runs-once-even-if-unused
    cites: [3.7/14, 3.7/15]
    makefile: |
      a != echo a >>log
      b != echo b >>log
      all:
      	@echo '[$(b)] [$(b)]'
    expect:
      stdout: |
        [] []
      files: {log: "a\nb\n"}
  - name: stderr-is-not-captured
    basis: observed
    note: The manual does not say what becomes of the standard error of a `!=` command. Makefiles rely on it staying out of the value.
    makefile: |
      v != echo out; echo grumble >&2
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [out]
      stderr: |
        grumble
      stderr_has: [grumble]
  - name: runs-under-dry-run
    cites: [3.7/14, 3.7/15, 5.2/6, 6.5/19, 5.2/1]
    makefile: |
      v != echo x
      all:
      	use $(v)
    args: [-n]
    expect:
      stdout: |
        use x
  - name: uses-SHELL
    rule: The `!=` operator runs its command with the program that `SHELL` names at that line.
    basis: observed
    makefile: |
      SHELL = ./fake
      v != anything
      SHELL = /bin/sh
      all:
      	@echo '[$(v)]'
    files: {fake: {text: "#!/bin/sh\necho \"fake $2\"\n", mode: 755}}
    expect:
      stdout: |
        [fake anything]
  - name: empty-command
    rule: An empty command after `!=` gives an empty value.
    basis: observed
    makefile: |
      v = old
      v !=
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        []
