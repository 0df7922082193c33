section: 5.4
rule: Without `-j` there is one job slot, so each recipe ends before the next begins.
cites: [5.4/2, 5.4/8]
cases:
  - name: prerequisites
    makefile: |
      all: a b
      a b:
      	@echo begin
      	@echo end
    expect:
      stdout: |
        begin
        end
        begin
        end
  - name: next-recipe-is-expanded-afterwards
    basis: observed
    makefile: |
      all: a b
      a:
      	@true
      	@echo written >note
      b:
      	@echo $(shell cat note)
    expect:
      stdout: |
        written
    writes: [note]
