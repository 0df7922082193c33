section: 8.9
rule: >-
  `value` gives the text of a variable without expanding it.
cases:
  - name: references-stay
    cites: [8.9/1, 8.9/3, 8.9/7]
    makefile: |
      v = $(a) ${b} $c $$d $(subst x,y,z)
      all:
      	@echo '[$(value v)]'
    expect:
      stdout: |
        [$(a) ${b} $c $$d $(subst x,y,z)]

  - name: self-reference-is-harmless
    cites: [8.9/7]
    makefile: |
      v = $(v) more
      all:
      	@echo '[$(value v)]'
    expect:
      stdout: |
        [$(v) more]

  - name: appended-text
    cites: [8.9/7, 6.6/11, 6.7/3, 6.6/3, 9.5/13]
    makefile: |
      override v += $(b)
      all:
      	@echo '[$(value v)]'
    args: ["v=$(a)"]
    expect:
      stdout: |
        [$(a) $(b)]

  - name: environment-and-command-line
    cites: [8.9/7, 6.10/2, 9.5/13]
    makefile: |
      all:
      	@echo '[$(value e) $(value c)]'
    env: {e: "$(a)"}
    args: ["c=$(b)"]
    expect:
      stdout: |
        [$(a) $(b)]

  - name: reaches-the-shell
    cites: [8.9/8, 8.9/9, 6.10/10, 6.1/9, 6.5/12]
    makefile: |
      v = $WORD
      all:
      	@echo $(v) $(value v)
    env: {WORD: hello}
    expect:
      stdout: |
        ORD hello
