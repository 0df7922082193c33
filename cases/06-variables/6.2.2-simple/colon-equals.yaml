section: 6.2.2
rule: "`:=` expands its text once, with the values in force at that line."
cases:
  - name: later-change-is-not-seen
    cites: [6.2.2/4, 6.2.2/6, 6.2.2/7]
    makefile: |
      a = old
      v := <$(a)>
      a = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [<old>]
  - name: later-definition-is-not-seen
    cites: [6.2.2/6, 6.6/22, 6.6/23, 6.5/12]
    makefile: |
      v := <$(a)>
      a = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [<>]
  - name: function-runs-once
    cites: [6.2.2/4, 6.2.2/5, 6.5/23, 8.14/3, 8.14/5]
    makefile: |
      v := $(shell echo tick >>log; echo x)
      all:
      	@echo '[$(v)] [$(v)]'
    expect:
      stdout: |
        [x] [x]
      files: {log: "tick\n"}
  - name: automatic-variables-are-empty
    cites: [6.2.2/4, 10.5.3/6, 10.5.3/12]
    makefile: |
      v := <$@>
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [<>]
