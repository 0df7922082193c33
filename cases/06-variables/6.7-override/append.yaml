section: 6.7
rule: "`override` with `+=` adds to whatever value the variable has."
cases:
  - name: with-and-without-a-command-line-value
    cites: [6.7/3, 6.7/10, 6.6/6, 9.5/1]
    makefile: |
      override v += -x
      override v += -y
      all:
      	@echo '[$(v)]'
    steps:
      - args: [v=cli]
        expect:
          stdout: |
            [cli -x -y]
      - expect:
          stdout: |
            [-x -y]
  - name: keeps-the-command-line-flavor
    cites: [6.7/3, 3.7/12, 9.5/13, 9.5/1]
    makefile: |
      x = old
      override r += $(x)
      override s += $(x)
      x = new
      all:
      	@echo '[$(r)] [$(s)]'
    args: [r=cli, "s:=cli"]
    expect:
      stdout: |
        [cli new] [cli old]
  - name: makefile-value
    cites: [6.7/6, 6.6/3, 6.7/5]
    makefile: |
      v = a
      override v += b
      v += c
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a b]
