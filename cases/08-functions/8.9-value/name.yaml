section: 8.9
rule: The argument of `value` is the name of a variable, and may be computed.
cases:
  - name: computed
    cites: [8.9/4, 8.9/6, 8.9/7]
    makefile: |
      n = v
      v = $(a)
      all:
      	@echo '[$(value $(n)) $(value n)]'
    expect:
      stdout: |
        [$(a) v]

  - name: undefined
    cites: [8.9/7, 6.5/12]
    makefile: |
      all:
      	@echo '[$(value nothing)]'
    expect:
      stdout: |
        []

  - name: automatic-and-target-specific
    cites: [8.9/7, 6.11/4, 10.5.3/12]
    makefile: |
      all: v = $(a)
      all:
      	@echo '[$(value @) $(value v)]'
    expect:
      stdout: |
        [all $(a)]

  - name: trailing-blank-is-part-of-the-name
    basis: quirk
    note: GNU make finds no variable if a blank follows the name, which is only ever a makefile's mistake.
    makefile: |
      v = text
      all:
      	@echo '[$(value v )]'
    expect:
      stdout: |
        []

  - name: target-specific-append-gives-its-own-part
    basis: quirk
    note: GNU make's `value` shows only the part that it stored for the nearest target, which is an accident of its storage.
    makefile: |
      v = $(a)
      all: v += $(b)
      all: low
      low: v += $(c)
      low:
      	@echo '[$(value v)]'
    expect:
      stdout: |
        [$(c)]
