section: 5.1.1
rule: Within a reference only a real continuation is joined, and the reference must still end.
cites: [5.1.2/2, 5.1.2/3, B/31, 8.13/12, 9/7]
cases:
  - name: never-closed
    makefile: |
      $(info start)
      all:
      	@echo $(one \
      	two
    expect:
      stdout: |
        start
      stderr: |
        Makefile:3: *** unterminated variable reference.  Stop.
      status: 2
  - name: two-backslashes-in-one-shell
    basis: quirk
    note: A function call that spans two recipe lines works only because GNU make joins a `.ONESHELL` recipe before it expands it.
    since: 3.82
    makefile: |
      .ONESHELL:
      all:
      	@$(info one \\
      	two)
    expect:
      stdout: |
        one \\
        two
        make: 'all' is up to date.
