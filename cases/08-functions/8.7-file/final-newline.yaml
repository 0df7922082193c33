section: 8.7
rule: Written text gets a final newline unless it has one, and without a text argument nothing is written.
since: 4.0
cases:
  - name: text-ends-in-a-newline
    cites: [8.7/14, 8.7/15, 6.8/4, 8.7/3, 8.7/5, 6.8/8]
    makefile: |
      define text
      one
      two

      endef
      all:
      	@echo '[$(file >out,$(text))]'
    expect:
      stdout: |
        []
      files:
        out: |
          one
          two

  - name: empty-text
    cites: [8.7/15, 8.7/3, 8.7/5]
    makefile: |
      all:
      	@echo '[$(file >out,)]'
    expect:
      stdout: |
        []
      files:
        out: "\n"

  - name: no-text-empties-the-file
    cites: [8.7/2, 8.7/3, 8.7/16, 8.7/5]
    since: 4.1
    makefile: |
      all:
      	@echo '[$(file >out)$(file >new)]'
    files: {out: old}
    expect:
      stdout: |
        []
      files: {out: "", new: ""}

  - name: no-text-appends-nothing
    cites: [8.7/2, 8.7/3, 8.7/16, 8.7/5]
    since: 4.1
    makefile: |
      all:
      	@echo '[$(file >>out)$(file >>new)]'
    files: {out: old}
    expect:
      stdout: |
        []
      files: {out: old, new: ""}
