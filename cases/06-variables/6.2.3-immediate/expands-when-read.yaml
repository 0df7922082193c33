section: 6.2.3
rule: "`:::=` expands its text when the line is read."
since: 4.4
cases:
  - name: later-change-is-not-seen
    makefile: |
      a = old
      v :::= $(a)
      a = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [old]
  - name: may-use-its-own-value
    makefile: |
      v = m
      v :::= <$(v)>
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [<m>]
  - name: function-runs-once
    makefile: |
      v:::=$(shell echo tick >>log; echo x)
      all:
      	@echo '[$(v)] [$(v)]'
    expect:
      stdout: |
        [x] [x]
      files: {log: "tick\n"}
  - name: on-the-command-line
    basis: observed
    makefile: |
      a = file
      all:
      	@echo '[$(v)]'
    args: [a=one, "v:::=$(a)", a=two]
    expect:
      stdout: |
        [one]
