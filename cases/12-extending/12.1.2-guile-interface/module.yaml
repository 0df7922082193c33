section: 12.1.2
rule: The procedures are public in the module `(gnu make)`.
since: 4.0
requires: [guile]
cases:
  - name: qualified-name
    makefile: |
      v = found
      all:
      	@echo '[$(guile ((@ (gnu make) gmk-expand) "$$(v)"))]'
    expect:
      stdout: |
        [found]
