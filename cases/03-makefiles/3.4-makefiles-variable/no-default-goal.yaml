section: 3.4
rule: The default goal never comes from a file in `MAKEFILES`, nor from one that it includes.
cases:
  - name: its-targets-must-be-named
    cites: [3.4/1, 3.4/3, 9.2/8]
    env: {MAKEFILES: extra.mk}
    makefile: |
      mine:
      	@echo mine
    files:
      extra.mk: |
        theirs:
        	@echo theirs
    steps:
      - expect:
          stdout: |
            mine
      - args: [theirs]
        expect:
          stdout: |
            theirs

  - name: nor-from-its-includes
    cites: [3.4/1, 3.4/3, 3.3/1, 4.3/2]
    since: 3.82
    makefile: |
      mine: nested
      	@echo mine
    files:
      extra.mk: |
        include nested.mk
      nested.mk: |
        nested:
        	@echo nested
    env: {MAKEFILES: extra.mk}
    expect:
      stdout: |
        nested
        mine

  - name: no-goal-at-all
    cites: [3.4/1, 3.4/3, B/24, 9.2/8, B/22]
    env: {MAKEFILES: extra.mk}
    files:
      extra.mk: |
        theirs:
        	@echo theirs
    steps:
      - args: [theirs]
        expect:
          stdout: |
            theirs
      - expect:
          stderr: |
            make: *** No targets.  Stop.
          status: 2
