section: 8.9
rule: The argument of `value` is the name of a variable, and may be computed.
cases:
  - name: computed
    makefile: |
      n = v
      v = $(a)
      all:
      	@echo '[$(value $(n)) $(value n)]'
    expect:
      stdout: |
        [$(a) v]

  - name: undefined
    makefile: |
      all:
      	@echo '[$(value nothing)]'
    expect:
      stdout: |
        []

  - name: automatic-and-target-specific
    makefile: |
      all: v = $(a)
      all:
      	@echo '[$(value @) $(value v)]'
    expect:
      stdout: |
        [all $(a)]

  - name: trailing-blank-is-part-of-the-name
    basis: observed
    makefile: |
      v = text
      all:
      	@echo '[$(value v )]'
    expect:
      stdout: |
        []

  - name: target-specific-append-gives-its-own-part
    basis: observed
    makefile: |
      v = $(a)
      all: v += $(b)
      all:
      	@echo '[$(value v)]'
    expect:
      stdout: |
        [$(b)]
