section: 9.6
rule: Without -k, no further recipe runs after one has failed.
cases:
  - name: sibling
    cites: [9.6/1, 9.6/2, 9.6/3, 5.5/3]
    makefile: |
      all: bad worse ; @echo all
      bad:
      	@echo bad; exit 1
      	@echo rest
      worse: ; @echo bad; exit 1
    expect:
      stdout: |
        bad
      stderr: |
        make: *** [Makefile:3: bad] Error 1
      status: 2
  - name: later-goal
    cites: [9.6/1, 9.6/2, 9.2/9, 9.2/8, 5.5/3, 9/8]
    makefile: |
      all: bad good ; @echo all
      bad:
      	@echo bad; exit 1
      	@echo rest
      good: ; @echo good
    args: [bad, good]
    expect:
      stdout: |
        bad
      stderr: |
        make: *** [Makefile:3: bad] Error 1
      status: 2
