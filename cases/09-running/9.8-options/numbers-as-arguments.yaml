section: 9.8
rule: The number after `-j` or `-l` is read as C reads one.
basis: quirk
cases:
  - name: jobs-with-a-sign
    note: This shows only how the C library reads an odd or malformed number.
    since: 4.4
    makefile: |
      all:
      	@echo $(filter -j%,$(MAKEFLAGS))
    args: ["-j+2"]
    expect:
      stdout: |
        -j2
  - name: load-with-trailing-text
    note: This shows only how the C library reads an odd or malformed number.
    since: 4.0
    makefile: |
      all:
      	@echo $(filter -l%,$(MAKEFLAGS))
    args: [-l2.5x]
    expect:
      stdout: |
        -l2.5
  - name: load-without-a-number
    note: This shows only how the C library reads an odd or malformed number.
    since: 4.0
    makefile: |
      all:
      	@echo $(filter -l%,$(MAKEFLAGS))
    args: [-lx]
    expect:
      stdout: |
        -l0
