section: 5.3
rule: Each recipe line has a shell of its own, so no shell state reaches the next line.
cases:
  - name: variable
    cites: [5.3/1, 5.3/2]
    makefile: |
      all:
      	@v=set; export v; echo "[$$v]"
      	@echo "[$$v]"
    expect:
      stdout: |
        [set]
        []
  - name: directory
    cites: [5.3/1, 5.3/2]
    makefile: |
      all:
      	@cd sub
      	@pwd
    files:
      sub: {dir: true}
    expect:
      stdout: |
        {{dir}}
  - name: umask
    cites: [5.3/1, 5.3/2]
    makefile: |
      all:
      	@umask 077
      	@umask
    expect:
      stdout: |
        0022
  - name: exit-zero-ends-only-its-line
    cites: [5.3/1, 5.5/2]
    makefile: |
      all:
      	@exit 0
      	@echo next
    expect:
      stdout: |
        next
  - name: set-e-and-redirection
    cites: [5.3/1, 5.3/2]
    makefile: |
      all:
      	@set -e; exec >log
      	@false; echo visible
    expect:
      stdout: |
        visible
      files: {log: ""}
