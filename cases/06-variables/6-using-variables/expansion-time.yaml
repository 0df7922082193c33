section: 6
rule: References are expanded as the makefile is read, except in recipes and in the values of `=` and `define`.
cases:
  - name: target-name-is-fixed-when-read
    makefile: |
      name = early
      $(name):
      	@echo '$@ $(name)'
      name = late
    expect:
      stdout: |
        early late
  - name: prerequisite-is-fixed-when-read
    makefile: |
      dep = one
      all: $(dep)
      dep = two
      one two:
      	@echo '$@'
    expect:
      stdout: |
        one
  - name: prerequisite-defined-too-late
    makefile: |
      all: $(dep)
      	@echo 'all'
      dep = one
      one:
      	@echo 'one'
    expect:
      stdout: |
        all
  - name: include-name-is-fixed-when-read
    makefile: |
      part = a.mk
      include $(part)
      part = b.mk
      all:
      	@echo '[$(v)]'
    files:
      a.mk: |
        v = from-a
      b.mk: |
        v = from-b
    expect:
      stdout: |
        [from-a]
