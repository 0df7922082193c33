section: 8.7
rule: >-
  `$(file >>NAME,TEXT)` adds to the end of the file, creating it if need be.
since: 4.0
cases:
  - name: keeps-the-contents
    cites: [8.7/2, 8.7/10, 8.7/15, 8.7/5, 8.7/14]
    makefile: |
      all:
      	@echo '[$(file >>out,new)]'
    files: {out: old}
    expect:
      stdout: |
        []
      files:
        out: |
          oldnew

  - name: creates
    cites: [8.7/3, 8.7/10, 8.7/15, 8.7/5, 8.7/14]
    makefile: |
      all:
      	@echo '[$(file >>out,one)$(file >>out,two)]'
    expect:
      stdout: |
        []
      files:
        out: |
          one
          two

  - name: line-for-each-prerequisite
    cites: [8.7/16, 8.7/20, 8.6/6, 8.6/9, 10.5.3/26, 8.7/2, 8.7/5, 8.7/15, 5.1.2/2, 10.5.3/31, 4.7/1]
    since: 4.1
    makefile: |
      all: a b
      	@cat list $(file >list)$(foreach p,$^,$(file >>list,$p))
      a b:
    files:
      list: |
        stale
    expect:
      stdout: |
        a
        b
    writes: [list]
