section: 8.7
rule: >-
  `$(file <NAME)` gives the file's contents as they are, less one final newline.
since: 4.2
cases:
  - name: final-newline-goes
    cites: [8.7/6]
    makefile: |
      all:
      	@echo '[$(file <in)]'
    files:
      in: "  a  b \n"
    expect:
      stdout: |
        [  a  b ]

  - name: no-final-newline
    cites: [8.7/6, 8.7/12]
    makefile: |
      all:
      	@echo '[$(file < in)]'
    files: {in: abc}
    expect:
      stdout: |
        [abc]

  - name: other-newlines-stay
    cites: [8.7/6, 8.2/2, 6.8/4, 6.8/9]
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
    cites: [8.7/6, 6.2.2/5]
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
    cites: [8.7/6, 8.7/7]
    makefile: |
      all:
      	@echo '[$(file <gone)$(file <empty)]'
    files: {empty: ""}
    expect:
      stdout: |
        []
      absent: [gone]

  - name: sees-an-earlier-write
    cites: [8.7/2, 8.7/6, 8.7/9, 8.7/3, 8.7/5, 8.7/15]
    makefile: |
      all:
      	@echo '[$(file >f,one)$(file <f) $(file >f,two)$(file <f)]'
    expect:
      stdout: |
        [one two]
    writes: [f]

  - name: carriage-return-before-the-final-newline
    cites: [8.7/6]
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
