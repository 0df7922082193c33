section: 12.1.1
rule: Scheme's false becomes nothing and its true becomes `#t`.
since: 4.0
requires: [guile]
cases:
  - name: text
    cites: [12.1.1/7, 12.1.1/8, 12.1/6, 12.1/7]
    makefile: |
      all:
      	@echo '[$(guile (= 1 2))]'
      	@echo '[$(guile (= 1 1))]'
    expect:
      stdout: |
        []
        [#t]

  - name: as-a-condition
    cites: [12.1.1/7, 12.1.1/8, 12.1.1/16, 12.1.1/17, 8.4/8, 8.4/6, 8.4/7, 8.4/9, 12.1/6, 12.1/7]
    makefile: |
      all:
      	@echo '[$(if $(guile (< 1 2)),yes,no) $(if $(guile (> 1 2)),yes,no)]'
    expect:
      stdout: |
        [yes no]
