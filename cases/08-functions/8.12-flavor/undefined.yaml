section: 8.12
rule: >-
  `flavor` takes the name of a variable, and says `undefined` when there is none of that name.
cases:
  - name: never-set-or-empty
    cites: [8.12/8, 8.12/10, 6.5/6]
    makefile: |
      empty :=
      all:
      	@echo '[$(flavor nothing) $(flavor empty)]'
    expect:
      stdout: |
        [undefined simple]

  - name: computed-name
    cites: [8.12/3, 8.12/4, 8.12/6, 8.12/8, 8.12/10, 6.5/6]
    makefile: |
      n := nothing
      all:
      	@echo '[$(flavor n) $(flavor $(n))]'
    expect:
      stdout: |
        [simple undefined]

  - name: variable-of-another-target
    cites: [8.12/8, 8.12/10, 6.11/5, 6.5/6]
    makefile: |
      all: mine := 1
      other: theirs := 1
      all:
      	@echo '[$(flavor mine) $(flavor theirs)]'
    expect:
      stdout: |
        [simple undefined]
