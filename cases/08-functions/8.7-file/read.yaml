section: 8.7
rule: >-
  `$(file <NAME)` gives the file's contents as they are, less one final newline.
since: 4.2
cases:
  - name: final-newline-goes
    makefile: |
      all:
      	@echo '[$(file <in)]'
    files:
      in: "  a  b \n"
    expect:
      stdout: |
        [  a  b ]

  - name: no-final-newline
    makefile: |
      all:
      	@echo '[$(file < in)]'
    files: {in: abc}
    expect:
      stdout: |
        [abc]

  - name: other-newlines-stay
    makefile: |
      define nl


      endef
      all:
      	@echo '[$(subst $(nl),/,$(file <in))]'
    files:
      in: "a\n\nb\n\n"
    expect:
      stdout: |
        [a//b/]

  - name: contents-are-not-expanded
    makefile: |
      x = wrong
      v := $(file <in)
      all:
      	@echo '[$(v)]'
    files:
      in: |
        $(x) # y
    expect:
      stdout: |
        [$(x) # y]

  - name: missing-or-empty-file
    makefile: |
      all:
      	@echo '[$(file <gone)$(file <empty)]'
    files: {empty: ""}
    expect:
      stdout: |
        []
      absent: [gone]

  - name: sees-an-earlier-write
    makefile: |
      all:
      	@echo '[$(file >f,one)$(file <f) $(file >f,two)$(file <f)]'
    expect:
      stdout: |
        [one two]
    writes: [f]

  - name: carriage-return-before-the-final-newline
    erratum: file-final-carriage-return
    note: >-
      The manual has the contents read verbatim but for the final newline. GNU make also drops a carriage
      return that comes before it.
    makefile: |
      all:
      	@echo '[$(file <in)]'
    files:
      in: "a\r\n"
    expect:
      stdout: "[a\r]\n"
    gnu:
      stdout: |
        [a]
