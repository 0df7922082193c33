section: 8.2
rule: An empty pattern of `patsubst` matches no word.
basis: observed
cases:
  - name: after-a-blank-or-in-no-text
    basis: manual
    erratum: patsubst-matches-no-word
    cites: [8.2/5, 8.2/8]
    note: The manual has `patsubst` replace words, and an empty text has none. With an empty pattern, GNU make gives the replacement.
    makefile: |
      all:
      	@echo '[$(patsubst ,x,)] [$(patsubst ,x,a)]'
    expect:
      stdout: |
        [] [a]
    gnu:
      stdout: |
        [x] [a]
