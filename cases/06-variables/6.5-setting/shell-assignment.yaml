section: 6.5
rule: "`!=` expands its text, runs it in the shell at once, and stores the output."
since: 4.0
cases:
  - name: runs-shell-syntax
    makefile: |
      v != n=2; echo $$((n + 3)) | tr 5 f
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [f]
  - name: command-is-expanded-when-read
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
    makefile: |
      v != echo x
      all:
      	use $(v)
    args: [-n]
    expect:
      stdout: |
        use x
  - name: uses-SHELL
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
    basis: observed
    makefile: |
      v = old
      v !=
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        []
