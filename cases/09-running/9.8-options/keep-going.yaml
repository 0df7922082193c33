section: 9.8
rule: With -k the siblings of a failed target are still made.
cites: [9.8/55, 9.8/56, 5.5/3, 9/7, 9/8]
cases:
  - name: short-k
    makefile: |
      all: bad good ; @echo all
      bad: ; @exit 1
      good: ; @echo good
    args: [-k]
    expect:
      stdout: |
        good
      stderr: |
        make: *** [Makefile:2: bad] Error 1
        make: Target 'all' not remade because of errors.
      status: 2
  - name: keep-going
    makefile: |
      all: bad good ; @echo all
      bad: ; @exit 1
      good: ; @echo good
    args: [--keep-going]
    expect:
      stdout: |
        good
      stderr: |
        make: *** [Makefile:2: bad] Error 1
        make: Target 'all' not remade because of errors.
      status: 2
