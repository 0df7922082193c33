section: 8.7
rule: >-
  `file` writes when it is expanded, not when a command runs.
cases:
  - name: before-the-first-recipe-line
    since: 4.0
    basis: observed
    makefile: |
      all:
      	@cat out
      	$(file >out,early)
    expect:
      stdout: |
        early
    writes: [out]

  - name: under-dry-run
    cites: [8.7/9, 9.3/5, 5.1.2/1, 8.7/3, 8.7/5, 8.7/15]
    since: 4.0
    makefile: |
      all:
      	cat out$(file >out,written)
    args: [-n]
    expect:
      stdout: |
        cat out
      files:
        out: |
          written

  - name: not-for-a-recipe-that-does-not-run
    cites: [8.7/9, 5.1.2/2]
    makefile: |
      all:
      	@echo '[ran]'
      other:
      	$(file >out,x)
    expect:
      stdout: |
        [ran]
      absent: [out]

  - name: written-file-can-be-included
    cites: [8.7/9, 6/4, 3.3/1, 8.7/3, 8.7/5, 8.7/14]
    since: 4.0
    makefile: |
      $(file >made.mk,v = made)
      include made.mk
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [made]
    writes: [made.mk]
