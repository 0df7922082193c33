section: 5.7.2
rule: The target `.EXPORT_ALL_VARIABLES` acts like `export` alone.
cases:
  - name: anywhere-in-the-file
    makefile: |
      a = 1
      b = 2
      unexport b
      all:
      	@echo "$$a $${b-unset}"
      .EXPORT_ALL_VARIABLES:
    expect:
      stdout: |
        1 unset
  - name: outlasts-a-bare-unexport
    basis: observed
    makefile: |
      .EXPORT_ALL_VARIABLES:
      unexport
      a = 1
      all:
      	@echo "$${a-unset}"
    expect:
      stdout: |
        1
