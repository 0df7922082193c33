section: 6.14
rule: A make that can load objects lists `load` in `.FEATURES` and starts with none loaded.
since: 4.0
requires: [load]
cites: [6.14/41, 12.2.1/20, 8.2/32]
cases:
  - name: nothing-loaded
    makefile: |
      all:
      	@echo '[$(filter load,$(.FEATURES))/$(.LOADED)]'
    expect:
      stdout: |
        [load/]
