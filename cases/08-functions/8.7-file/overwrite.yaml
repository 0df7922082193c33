section: 8.7
rule: >-
  `$(file >NAME,TEXT)` replaces the file's contents, creating it if need be, and expands to nothing.
since: 4.0
cases:
  - name: creates
    cites: [8.7/1, 8.7/3, 8.7/5, 8.7/8, 8.7/14, 8.7/15]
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
    cites: [8.7/2, 8.7/10, 8.7/5, 8.7/14, 8.7/15]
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
    cites: [8.7/14, 8.8/26, 8.7/3, 8.7/5, 8.7/15]
    makefile: |
      all:
      	@printf '%s\n' '[$(file >out,  a "b" \n $$c * )]'
    expect:
      stdout: |
        []
      files:
        out: "  a \"b\" \\n $c * \n"

  - name: arguments-are-expanded
    cites: [8.7/9, 8.7/19, 10.5.3/12, 8.7/3, 8.7/5, 8.7/15]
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
