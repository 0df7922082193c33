section: 5.1
rule: A conditional directive indented by a tab within a rule is a shell command.
cites: [5.1/13, 5.1/14, 5.2/6]
cases:
  - name: ifdef-and-endif
    makefile: |
      all:
      	ifdef unset
      	echo body
      	endif
    args: [-n]
    expect:
      stdout: |
        ifdef unset
        echo body
        endif
  - name: ifeq-and-else
    makefile: |
      all:
      	ifeq (a,b)
      	else
    args: [-n]
    expect:
      stdout: |
        ifeq (a,b)
        else
  - name: tabbed-endif-closes-nothing
    basis: observed
    note: The manual makes the tabbed line recipe text, but does not say that a conditional left open is an error.
    makefile: |
      ifndef unset
      all:
      	@echo body
      endif
    steps:
      - expect:
          stdout: |
            body
      - makefile: |
          ifndef unset
          all:
          	@echo body
          	endif
        expect:
          stderr: |
            Makefile:5: *** missing 'endif'.  Stop.
          status: 2
