section: 6.2.2
rule: "`:=` expands its text once, with the values in force at that line."
cases:
  - name: later-change-is-not-seen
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
    makefile: |
      v := <$(a)>
      a = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [<>]
  - name: function-runs-once
    makefile: |
      v := $(shell echo tick >>log; echo x)
      all:
      	@echo '[$(v)] [$(v)]'
    expect:
      stdout: |
        [x] [x]
      files: {log: "tick\n"}
  - name: automatic-variables-are-empty
    makefile: |
      v := <$@>
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [<>]
