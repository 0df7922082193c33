section: 5.9
rule: A missing target with an empty recipe is no error and counts as just remade.
cases:
  - name: no-complaint
    cites: [5.9/7, 4.3/2]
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
    cites: [5.9/7, 4.3/4, 4.2/15, 4.3/2]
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
    cites: [5.9/2, 4.2/15, 5.9/3, 4.3/2]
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
