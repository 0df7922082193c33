section: 6.14
rule: A value assigned to `.VARIABLES` is ignored.
cases:
  - name: before-any-use
    cites: [6.14/27, 8.2/32]
    makefile: |
      my_a = 1
      .VARIABLES = my_junk
      all:
      	@echo '$(filter my_%,$(.VARIABLES))'
    expect:
      stdout: |
        my_a
  - name: after-a-use
    cites: [6.14/27, 8.2/32, 6.2.2/4]
    erratum: variables-list-assignable
    note: The manual says that `.VARIABLES` always gives the list of names. Once the list has been used, GNU make gives an assigned value until the set of variables next changes.
    makefile: |
      my_a = 1
      my_a := $(.VARIABLES)
      .VARIABLES = my_junk
      my_a := $(filter my_%,$(.VARIABLES))
      all:
      	@echo '[$(my_a)]'
    expect:
      stdout: |
        [my_a]
    gnu:
      stdout: |
        [my_junk]
