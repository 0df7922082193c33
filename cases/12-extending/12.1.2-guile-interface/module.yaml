section: 12.1.2
rule: The procedures are public in the module `(gnu make)`.
since: 4.0
requires: [guile]
cites: [12.1.2/1, 12.1.2/2, 12.1/8, 12.1.2/4, 12.1.2/5, 12.1.1/11, 12.1/6, 12.1/7]
cases:
  - name: qualified-name
    makefile: |
      v = found
      all:
      	@echo '[$(guile ((@ (gnu make) gmk-expand) "$$(v)"))]'
    expect:
      stdout: |
        [found]
