section: 3.1
rule: The last line of a makefile counts even without a newline.
cases:
  - name: recipe
    basis: observed
    makefile: |-
      all:
      	@echo last
    expect:
      stdout: |
        last

  - name: included-lines-do-not-run-on
    basis: observed
    makefile: |
      include value.mk cond.mk
      all:
      	@echo '[$(x)] [$(y)]'
    files:
      value.mk: |-
        x = 1
      cond.mk: |-
        ifdef x
        y = 2
        endif
    expect:
      stdout: |
        [1] [2]

  - name: final-backslash-is-kept
    basis: quirk
    note: A backslash as the very last byte of a makefile is a slip, and nobody relies on what becomes of it.
    makefile: |
      include part.mk
      all:
      	@printf '%s\n' '[$(x)]'
    files:
      part.mk: |-
        x = a\
    expect:
      stdout: |
        [a\]

  - name: continuation-stops-at-the-end-of-the-file
    basis: observed
    makefile: |
      include part.mk
      y = b
      all:
      	@printf '%s\n' '[$(x)] [$(y)]'
    files:
      part.mk: |
        x = a\
    expect:
      stdout: |
        [a ] [b]
