section: 6.2.1
rule: A function in a recursive value runs again every time the variable is expanded.
cases:
  - name: once-for-each-reference
    makefile: |
      v = $(shell echo tick >>log)
      all:
      	@echo '[$(v)$(v)$(v)]'
    expect:
      stdout: |
        []
      files: {log: "tick\ntick\ntick\n"}
  - name: never-if-unused
    makefile: |
      v = $(shell echo tick >log)
      all:
      	@echo 'ok'
    expect:
      stdout: |
        ok
      absent: [log]
  - name: sees-what-an-earlier-recipe-wrote
    makefile: |
      v = $(shell cat state)
      all: first
      	@echo '$(v)'
      first:
      	@echo $(v); echo new >state
    files:
      state: |
        old
    expect:
      stdout: |
        old
        new
    writes: [state]
