section: 7.2
rule: A conditional in a variable's body is plain text until `eval` reads it.
cases:
  - name: decided-at-each-eval
    cites: [8.10/2, 8.10/5, 6.8/2, 7.2/12, 6.6/3, 7.2/11]
    section: 8.10
    makefile: |
      define pick
      ifeq ($$(v),1)
      r += one
      else
      r += other
      endif
      endef
      v = 1
      $(eval $(pick))
      v = 2
      $(eval $(pick))
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [one other]
  - name: goes-to-the-shell-from-a-canned-recipe
    cites: [5.8/15, 5.1/14, 9.6/1, 5.1/13, 5.2/1]
    makefile: |
      define cmds
      ifdef v
      echo x
      endif
      endef
      all:
      	$(cmds)
    steps:
      - expect:
          stdout: |
            ifdef v
          stderr: |
            make: ifdef: No such file or directory
            make: *** [Makefile:7: all] Error 127
          status: 2
      - makefile: |
          define cmds
          echo x
          endef
          all: ; $(cmds)
        expect:
          stdout: |
            echo x
            x
  - name: must-end-within-the-eval
    basis: observed
    makefile: |
      $(eval $(text))
      all:
      	@echo 'ok'
    steps:
      - expect:
          stdout: |
            ok
      - args: ["text=ifeq (a,a)"]
        expect:
          stderr: |
            Makefile:1: *** missing 'endif'.  Stop.
          status: 2
