section: 6.2.1
rule: A function in a recursive value runs again every time the variable is expanded.
cases:
  - name: once-for-each-reference
    cites: [6.2.1/11, 8.14/3]
    makefile: |
      v = $(shell echo tick >>log)
      all:
      	@echo '[$(v)$(v)$(v)]'
    expect:
      stdout: |
        []
      files: {log: "tick\ntick\ntick\n"}
  - name: never-if-unused
    cites: [6.2.1/3, 3.7/8, 8.14/3]
    makefile: |
      v = $(shell echo tick >log)
      all:
      	@echo 'ok'
    expect:
      stdout: |
        ok
      absent: [log]
  - name: sees-what-an-earlier-recipe-wrote
    cites: [6.2.1/11, 5.1.2/2, 8.14/3, 8.14/5, 4.3/2, 8.14/6]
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
