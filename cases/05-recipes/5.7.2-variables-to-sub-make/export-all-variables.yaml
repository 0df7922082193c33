section: 5.7.2
rule: The target `.EXPORT_ALL_VARIABLES` acts like `export` alone.
cites: [5.7.2/25, 5.7.2/27, 4.9/49, 5.7.2/3]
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
    basis: quirk
    note: The manual lets the special target decide in 4.9/49 and the last directive in 5.7.2/38, so either may win.
    makefile: |
      .EXPORT_ALL_VARIABLES:
      unexport
      a = 1
      all:
      	@echo "$${a-unset}"
    expect:
      stdout: |
        1
