section: 8.2
rule: >-
  `strip` drops whitespace at both ends and turns each inner run of it into one space.
cases:
  - name: spaces-and-tabs
    cites: [8.2/22, 8.2/23, 6.5/12]
    makefile: |
      all:
      	@echo '[$(strip $(none)  a 	 b	c   )]'
    expect:
      stdout: |
        [a b c]

  - name: only-whitespace
    cites: [8.2/22, 6.5/12]
    makefile: |
      all:
      	@echo '[$(strip $(none) 	 )]'
    expect:
      stdout: |
        []

  - name: newlines
    cites: [8.2/22, 6.8/4]
    makefile: |
      define text

        a

      b

      endef
      all:
      	@echo '[$(strip $(text))]'
    expect:
      stdout: |
        [a b]

  - name: inside-quotes
    cites: [8.2/22]
    makefile: |
      all:
      	@echo '[$(strip "a   b")]'
    expect:
      stdout: |
        ["a b"]

  - name: in-a-conditional
    cites: [8.2/22, 8.2/26, 8.2/27, 7.2/14, 7.2/12, 7.2/18, 6.5/12]
    makefile: |
      blank = $(none) $(none)
      ifneq "$(blank)" ""
      raw = differs
      endif
      ifeq "$(strip $(blank))" ""
      stripped = equal
      endif
      all:
      	@echo '[$(raw) $(stripped)]'
    expect:
      stdout: |
        [differs equal]
