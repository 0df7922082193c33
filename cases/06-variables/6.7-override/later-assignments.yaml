section: 6.7
rule: After an `override`, only another `override` changes the variable.
cases:
  - name: plain-ones-are-ignored
    cites: [6.7/6]
    makefile: |
      override v = kept
      v = a
      v := b
      v += c
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [kept]
  - name: plain-define-is-ignored
    cites: [6.7/6, 6.8/6]
    makefile: |
      override v = kept
      define v
      lost
      endef
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [kept]
  - name: last-override-wins
    cites: [6.7/5, 6/5]
    makefile: |
      override v = first
      override v = second
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [second]
  - name: ignored-assignment-keeps-the-flavor
    cites: [6.7/6]
    makefile: |
      override v = $(late)
      v := lost
      late = x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
