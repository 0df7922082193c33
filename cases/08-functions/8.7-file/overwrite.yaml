section: 8.7
rule: >-
  `$(file >NAME,TEXT)` replaces the file's contents, creating it if need be, and expands to nothing.
since: 4.0
cases:
  - name: creates
    makefile: |
      all:
      	@echo '[$(file >out,hello)]'
    expect:
      stdout: |
        []
      files:
        out: |
          hello

  - name: truncates
    makefile: |
      all:
      	@echo '[$(file >out,new)]'
    files:
      out: |
        a much longer text
    expect:
      stdout: |
        []
      files:
        out: |
          new

  - name: text-is-verbatim
    makefile: |
      all:
      	@printf '%s\n' '[$(file >out,  a "b" \n $$c * )]'
    expect:
      stdout: |
        []
      files:
        out: "  a \"b\" \\n $c * \n"

  - name: arguments-are-expanded
    makefile: |
      op = >
      v = value
      all:
      	@echo '[$(file $(op)$@.txt,$(v))]'
    expect:
      stdout: |
        []
      files:
        all.txt: |
          value
