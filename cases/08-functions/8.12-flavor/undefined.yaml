section: 8.12
rule: >-
  `flavor` takes the name of a variable, and says `undefined` when there is none of that name.
cases:
  - name: never-set-or-empty
    makefile: |
      empty :=
      all:
      	@echo '[$(flavor nothing) $(flavor empty)]'
    expect:
      stdout: |
        [undefined simple]

  - name: computed-name
    makefile: |
      n := nothing
      all:
      	@echo '[$(flavor n) $(flavor $(n))]'
    expect:
      stdout: |
        [simple undefined]

  - name: variable-of-another-target
    makefile: |
      all: mine := 1
      other: theirs := 1
      all:
      	@echo '[$(flavor mine) $(flavor theirs)]'
    expect:
      stdout: |
        [simple undefined]
