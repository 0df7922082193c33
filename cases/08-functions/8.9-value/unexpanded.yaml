section: 8.9
rule: >-
  `value` gives the text of a variable without expanding it.
cases:
  - name: references-stay
    makefile: |
      v = $(a) ${b} $c $$d $(subst x,y,z)
      all:
      	@echo '[$(value v)]'
    expect:
      stdout: |
        [$(a) ${b} $c $$d $(subst x,y,z)]

  - name: self-reference-is-harmless
    makefile: |
      v = $(v) more
      all:
      	@echo '[$(value v)]'
    expect:
      stdout: |
        [$(v) more]

  - name: appended-text
    makefile: |
      v = $(a)
      v += $(b)
      all:
      	@echo '[$(value v)]'
    expect:
      stdout: |
        [$(a) $(b)]

  - name: environment-and-command-line
    makefile: |
      all:
      	@echo '[$(value e) $(value c)]'
    env: {e: "$(a)"}
    args: ["c=$(b)"]
    expect:
      stdout: |
        [$(a) $(b)]

  - name: reaches-the-shell
    makefile: |
      v = $WORD
      all:
      	@echo $(v) $(value v)
    env: {WORD: hello}
    expect:
      stdout: |
        ORD hello
