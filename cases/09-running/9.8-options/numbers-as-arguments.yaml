section: 9.8
rule: The number after `-j` or `-l` is read as C reads one.
basis: observed
cases:
  - name: jobs-with-a-sign
    since: 4.4
    makefile: |
      all:
      	@echo $(filter -j%,$(MAKEFLAGS))
    args: ["-j+2"]
    expect:
      stdout: |
        -j2
  - name: load-with-trailing-text
    since: 4.0
    makefile: |
      all:
      	@echo $(filter -l%,$(MAKEFLAGS))
    args: [-l2.5x]
    expect:
      stdout: |
        -l2.5
  - name: load-without-a-number
    since: 4.0
    makefile: |
      all:
      	@echo $(filter -l%,$(MAKEFLAGS))
    args: [-lx]
    expect:
      stdout: |
        -l0
