section: 6.7
rule: "`override define` beats the command line as a one-line `override` does."
cases:
  - name: without-an-operator
    cites: [6.7/11, 6.7/12, 6.8/17, 6.7/6, 9.5/1, 6.8/8]
    makefile: |
      override define v
      file
      endef
      v = lost
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [file]
  - name: appending
    cites: [6.7/3, 6.7/11, 6.8/12, 9.5/1, 6.8/8]
    since: 3.82
    makefile: |
      override define v +=
      file
      endef
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [cli file]
