section: 6
rule: The name of a directive or a function is also a valid name for a variable.
cases:
  - name: modifiers
    cites: [6/8, 6.5/1]
    since: 3.82
    makefile: |
      export = 1
      override = 2
      private = 3
      unexport = 4
      all:
      	@echo '[$(export)] [$(override)] [$(private)] [$(unexport)]'
    expect:
      stdout: |
        [1] [2] [3] [4]
  - name: directives
    cites: [6/8, 6.5/1]
    since: 3.82
    makefile: |
      include = 1
      define = 2
      undefine = 3
      vpath = 4
      all:
      	@echo '[$(include)] [$(define)] [$(undefine)] [$(vpath)]'
    expect:
      stdout: |
        [1] [2] [3] [4]
  - name: functions
    cites: [6/8, 6.1/1, 8.1/7]
    makefile: |
      dir = src
      sort = quick
      words = many
      all:
      	@echo '[$(dir)] [$(sort)] [$(words)]'
    expect:
      stdout: |
        [src] [quick] [many]
