section: 6.7
rule: "`override` with `+=` adds to whatever value the variable has."
cases:
  - name: with-and-without-a-command-line-value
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
    makefile: |
      v = a
      override v += b
      v += c
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a b]
