section: 3.5
rule: An explicit empty recipe keeps implicit rules from remaking a makefile.
cites: [3.5/5, 3.5/6, 3.5/9, 3.5/10, 10.5.3/12, 10.5.3/18, 10.5.1/8, 3.3/1, 4.2/15, 5.9/6]
cases:
  - name: only-the-other-file-is-remade
    makefile: |
      all:
      	@echo '[$(a)] [$(b)]'
      include a.mk b.mk
      a.mk: ;
      %.mk: %.in
      	@cp $< $@
    files:
      a.mk:
        age: 20
        text: |
          a = old
      b.mk:
        age: 20
        text: |
          b = old
      a.in:
        age: 10
        text: |
          a = new
      b.in:
        age: 10
        text: |
          b = new
    expect:
      stdout: |
        [old] [new]
    writes: [b.mk]
