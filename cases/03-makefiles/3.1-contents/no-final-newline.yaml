section: 3.1
rule: The last line of a makefile counts even without a newline.
basis: observed
cases:
  - name: recipe
    makefile: |-
      all:
      	@echo last
    expect:
      stdout: |
        last

  - name: included-lines-do-not-run-on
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
