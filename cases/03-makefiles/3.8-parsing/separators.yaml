section: 3.8
rule: The first separator on a line decides whether it is an assignment or a rule.
cases:
  - name: equals-before-colon
    cites: [3.8/7, 6.5/1, 6.5/2]
    makefile: |
      x = a: b ; c
      all: ; @echo '[$(x)]'
    expect:
      stdout: |
        [a: b ; c]

  - name: equals-after-the-semicolon
    cites: [3.8/7, 4.2/6, 4.2/7]
    makefile: |
      all: ; @x=1; echo "[$$x] a:b"
    expect:
      stdout: |
        [1] a:b

  - name: separators-inside-references-do-not-count
    cites: [3.8/6, 3.8/7, 6.5/9, 10.5.3/12, 10.5.3/18, 6.3.1/2]
    makefile: |
      names = a.in
      $(names:.in=.out): $(names:.in=.dep)
      	@echo $@ $<
      $(names:.in=_v) = set
      a.dep: ; @echo $(a_v)
    expect:
      stdout: |
        set
        a.out a.dep

  - name: equals-from-a-variable-is-part-of-a-name
    basis: observed
    makefile: |
      eq = =
      all: a$(eq)b
      a$(eq)b: ; @echo '[$@]'
    expect:
      stdout: |
        [a=b]

  - name: expansion-makes-no-assignment
    erratum: expanded-line-no-assignment
    note: The manual expands a line and then scans it for `:` or `=`. GNU make looks for an assignment only before expansion, and reports a missing separator. The case is named for GNU make's side.
    rule: A line is expanded before it is scanned for `=`, so it may expand to an assignment.
    cites: [3.8/6, 3.8/7]
    makefile: |
      line = x = 1
      all: ; @echo fine
    steps:
      - expect:
          stdout: |
            fine
      - makefile: |
          line = x = 1
          $(line)
          all: ; @echo '[$(x)]'
        expect:
          stdout: |
            [1]
        gnu:
          stdout: ""
          stderr: |
            Makefile:2: *** missing separator.  Stop.
          status: 2

  - name: expansion-makes-no-directive
    basis: quirk
    note: No real makefile computes a target that is named like a directive.
    makefile: |
      word = include
      $(word) part.mk: ; @echo '$@ [$(x)]'
    files:
      part.mk: |
        x = read
    expect:
      stdout: |
        include []
