section: 5.9
rule: A missing target with an empty recipe is no error and counts as just remade.
cases:
  - name: no-complaint
    makefile: |
      all: main side
      	@echo linked
      main:
      	@touch main
      side: ;
    expect:
      stdout: |
        linked
      absent: [side]
      exact: [stderr]
    writes: [main]
  - name: dependent-is-remade
    makefile: |
      out: side
      	@echo remade
      side: ;
    files:
      out: {age: 30}
    expect:
      stdout: |
        remade
  - name: existing-old-file-forces-nothing
    makefile: |
      all: out
      	@echo done
      out: side
      	@echo remade
      side: ;
    files:
      side: {age: 60}
      out: {age: 30}
    expect:
      stdout: |
        done
