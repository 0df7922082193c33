section: 3.8
rule: Newlines that come from an expansion are blanks and start no new line, unless `eval` reads them.
cases:
  - name: recipe-becomes-prerequisites
    cites: [3.8/11, 3.8/12, 3.8/13, 10.5.3/12, 6.8/4, 4.10/4, 4.3/2]
    makefile: |
      define rule
      greet:
      	echo hello
      endef
      $(rule)
      echo hello:
      	@echo made $@
    expect:
      stdout: |
        made echo
        made hello
      any_order: true

  - name: newline-alone-separates-names
    cites: [3.8/13, 10.5.3/12, 6.8/4, 4.3/2, 4.10/4]
    erratum: newline-in-names
    note: The manual says that a newline left in a line after expansion is ordinary whitespace. GNU make keeps it inside the name of a target or prerequisite.
    makefile: |
      define names
      one
      two
      endef
      all: start $(names)
      start one two:
      	@echo $@
    expect:
      stdout: |
        start
        one
        two
      any_order: true
    gnu:
      stdout: |
        start
      stderr: |
        make: *** No rule to make target 'one
        two', needed by 'all'.  Stop.
      status: 2

  - name: eval-reads-the-lines
    cites: [3.8/14, 6.8/4, 8.10/2, 5.2/1]
    makefile: |
      define rule
      greet:
      	echo hello
      endef
      $(eval $(rule))
    expect:
      stdout: |
        echo hello
        hello
