section: 8.1
rule: Arguments are expanded from left to right, before the function runs.
cases:
  - name: left-to-right
    cites: [8.1/12, 8.1/13, 8.2/2, 8.13/12, 8.13/14]
    makefile: |
      all:
      	@echo '[$(subst $(info 1)a,$(info 2)o,$(info 3)cat)]'
    expect:
      stdout: |
        1
        2
        3
        [cot]

  - name: even-when-the-result-needs-none
    cites: [8.1/12, 8.3/30, 8.13/12, 8.13/14]
    makefile: |
      all:
      	@echo '[$(addprefix $(info seen),)]'
    expect:
      stdout: |
        seen
        []

  - name: inner-before-outer
    cites: [8.1/12, 8.13/12, 8.13/14]
    makefile: |
      $(info outer$(info inner))
      all: ; @:
    expect:
      stdout: |
        inner
        outer
