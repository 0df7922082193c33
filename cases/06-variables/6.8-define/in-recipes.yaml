section: 6.8
rule: Each line of a multi-line value used in a recipe runs as a command in its own shell.
cases:
  - name: shell-state-does-not-carry
    cites: [6.8/16, 5.8/21, 6.8/4]
    makefile: |
      define cmds
      n=1; echo "first [$$n]"
      echo "second [$$n]"
      endef
      all:
      	@$(cmds)
    expect:
      stdout: |
        first [1]
        second []
  - name: each-line-is-echoed-in-turn
    cites: [6.8/2, 6.8/15, 5.8/15, 5.2/1]
    makefile: |
      define cmds
      echo a
      echo b
      endef
      all:
      	$(cmds)
    expect:
      stdout: |
        echo a
        a
        echo b
        b
  - name: failing-line-stops-the-rest
    cites: [5.8/15, 5.8/21, 5.5/3, 9/7]
    makefile: |
      define cmds
      echo a
      exit 3
      echo b
      endef
      all:
      	@$(cmds)
    steps:
      - expect:
          stdout: |
            a
          stderr: |
            make: *** [Makefile:7: all] Error 3
          status: 2
      - makefile: |
          define cmds
          echo a
          exit 0
          echo b
          endef
          all:
          	@$(cmds)
        expect:
          stdout: |
            a
            b
