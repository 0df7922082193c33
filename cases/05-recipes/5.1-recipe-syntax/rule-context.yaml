section: 5.1
rule: Tab lines belong to a rule until the next rule or variable definition.
cases:
  - name: next-rule-takes-over
    cites: [5.1/6, 9.2/9]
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
    cites: [5.1/6, B/16, B/17, 9/7]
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
    cites: [5.1/6, B/16, 6.5/4, 3.8/5, 3.8/7]
    makefile: |
      all:
      	@echo '[$(v)][$(w)]'
      v = 1
      	w = 2
    expect:
      stdout: |
        [1][2]
  - name: conditional-does-not-end-it
    cites: [5.1/6, 7.2/42, 7.2/43, 7.2/20, 7.2/21]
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
    cites: [5.1/6, 7.2/42, 7.2/20, 7.2/21]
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
    cites: [5.1/6, 3.3/24, 3.3/1]
    note: The manual ends a rule only at another rule or a variable definition. GNU make also ends it at a `-include` that reads nothing. The case is named for GNU make's side.
    erratum: directive-ends-rule
    makefile: |
      all:
      	@echo one
      -include missing.mk
    steps:
      - expect:
          stdout: |
            one
      - makefile: |
          all:
          	@echo one
          -include missing.mk
          	@echo two
        expect:
          stdout: |
            one
            two
        gnu:
          stdout: ""
          stderr: |
            Makefile:4: *** recipe commences before first target.  Stop.
          status: 2
  - name: tabbed-rule-is-recipe-text
    cites: [5.1/6, 5.2/6]
    makefile: |
      all:
      	other: dep
    args: [-n]
    expect:
      stdout: |
        other: dep
