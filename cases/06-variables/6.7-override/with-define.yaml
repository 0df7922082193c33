section: 6.7
rule: "`override define` beats the command line as a one-line `override` does."
cases:
  - name: without-an-operator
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
