section: 6.2.3
rule: "`:::=` expands its text when the line is read."
since: 4.4
cases:
  - name: later-change-is-not-seen
    cites: [6.2.3/1, 6.2.3/3, 6.2.3/4, 6.5/7]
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
    cites: [6.2.3/1, 6.2.3/3]
    makefile: |
      v = m
      v :::= <$(v)>
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [<m>]
  - name: function-runs-once
    cites: [6.2.3/1, 6.2.3/11, 8.14/3, 8.14/5]
    makefile: |
      v:::=$(shell echo tick >>log; echo x)
      all:
      	@echo '[$(v)] [$(v)]'
    expect:
      stdout: |
        [x] [x]
      files: {log: "tick\n"}
  - name: on-the-command-line
    basis: quirk
    note: It needs `:::=` between two arguments that set one variable, which no real command line has.
    makefile: |
      a = file
      all:
      	@echo '[$(v)]'
    args: [a=one, "v:::=$(a)", a=two]
    expect:
      stdout: |
        [one]
