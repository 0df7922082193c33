section: 3.3
rule: An `include` reads each named file in turn at that point, and then the containing makefile resumes.
cases:
  - name: nested-and-repeated
    cites: [3.3/1, 3.3/10, 3.3/11, 6.6/3]
    makefile: |
      x = start
      include a.mk b.mk
      x += end
      all:
      	@echo $(x)
    files:
      a.mk: |
        x += a1
        include b.mk
        x += a2
      b.mk: |
        x += b
    expect:
      stdout: |
        start a1 b a2 b end

  - name: may-supply-the-default-goal
    cites: [3.3/10, 4.14/32, 4/4]
    makefile: |
      include part.mk
      mine:
      	@echo mine
    files:
      part.mk: |
        theirs:
        	@echo theirs
    expect:
      stdout: |
        theirs

  - name: adds-prerequisites
    cites: [3.3/1, 4.11/3]
    makefile: |
      out:
      	@echo rebuilt
      include out.d
    files:
      out.d: |
        out: header
      out: {age: 20}
      header: {age: 10}
    expect:
      stdout: |
        rebuilt

  - name: ends-the-current-rule
    cites: [5.1/6, 3.3/1]
    erratum: directive-ends-rule
    note: The manual ends a rule only at another rule or a variable definition. GNU make also ends it at `include`, and rejects the recipe line that follows.
    rule: A rule goes on until the next rule or variable definition, so an `include` does not end it.
    makefile: |
      all:
      	@echo first
      include part.mk
    files:
      part.mk: ""
    steps:
      - expect:
          stdout: |
            first
      - makefile: |
          all:
          	@echo first
          include part.mk
          	@echo second
        expect:
          stdout: |
            first
            second
        gnu:
          stdout: ""
          stderr: |
            Makefile:4: *** recipe commences before first target.  Stop.
          status: 2

  - name: a-file-may-include-itself
    cites: [3.3/10, 3.3/11, 7.2/47, 7.2/18, 6.5/6, 6.2.2/4, 6.5/12, 7.2/17, 7.2/6]
    makefile: |
      x := $(x)i
      ifneq ($(x),iii)
      include Makefile
      else
      all: ; @echo $(x)
      endif
    expect:
      stdout: |
        iii
