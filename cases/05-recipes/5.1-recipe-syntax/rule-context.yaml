section: 5.1
rule: Tab lines belong to a rule until the next rule or variable definition.
cases:
  - name: next-rule-takes-over
    makefile: |
      a:
      	@echo in a
      b:
      	@echo in b
    args: [b, a]
    expect:
      stdout: |
        in b
        in a
  - name: assignment-ends-it
    makefile: |
      all:
      	@echo one
      v = 1
    steps:
      - expect:
          stdout: |
            one
      - makefile: |
          all:
          	@echo one
          v = 1
          	@echo two
        expect:
          stderr: |
            Makefile:4: *** recipe commences before first target.  Stop.
          status: 2
  - name: tabbed-assignment-outside-a-rule
    makefile: |
      all:
      	@echo '[$(v)][$(w)]'
      v = 1
      	w = 2
    expect:
      stdout: |
        [1][2]
  - name: conditional-does-not-end-it
    makefile: |
      all:
      	@echo one
      ifdef unset
      	@echo no
      else
      	@echo two
      endif
      	@echo three
    expect:
      stdout: |
        one
        two
        three
  - name: skipped-assignment-does-not-end-it
    since: 4.2
    makefile: |
      all:
      	@echo one
      ifdef unset
      v = 1
      endif
      	@echo two
    expect:
      stdout: |
        one
        two
  - name: include-ends-it
    basis: observed
    makefile: |
      all:
      	@echo one
      include empty.mk
    files:
      empty.mk: ""
    steps:
      - expect:
          stdout: |
            one
      - makefile: |
          all:
          	@echo one
          include empty.mk
          	@echo two
        expect:
          stderr: |
            Makefile:4: *** recipe commences before first target.  Stop.
          status: 2
  - name: tabbed-rule-is-recipe-text
    makefile: |
      all:
      	other: dep
    args: [-n]
    expect:
      stdout: |
        other: dep
