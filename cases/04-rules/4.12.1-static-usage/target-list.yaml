section: 4.12.1
rule: The targets of a static pattern rule may come from wildcards or functions.
cases:
  - name: wildcard
    cites: [4.12.1/2, 4.12.1/3, 10.5.3/12, 10.5.3/18, 4.2/15, 4.3/2, 4.12.1/6]
    makefile: |
      all: a.out b.out
      *.out: %.out: %.in ; @echo '$@ from $<'
    files:
      a.out: {age: 20}
      b.out: {age: 20}
      a.in: ""
      b.in: ""
    expect:
      stdout: |
        a.out from a.in
        b.out from b.in
      any_order: true

  - name: split-by-filter
    basis: observed
    makefile: |
      pages = a.html b.pdf
      all: $(pages)
      $(filter %.html,$(pages)): %.html: %.md ; @echo 'web $<'
      $(filter %.pdf,$(pages)): %.pdf: %.tex ; @echo 'print $<'
      $(filter %.ps,$(pages)): %.ps: %.tex ; @echo 'none $<'
    files:
      a.md: ""
      b.tex: ""
    expect:
      stdout: |
        web a.md
        print b.tex
      any_order: true

  - name: a-rule-for-each-filter
    cites: [4.12.1/24, 4.12.1/25, 4.12.1/26, 10.5.3/18, 8.2/32, 4.12.1/6, 8.2/33, 9.2/2]
    makefile: |
      pages = a.html b.pdf
      all: $(pages)
      $(filter %.html,$(pages)): %.html: %.md ; @echo 'web $<'
      $(filter %.pdf,$(pages)): %.pdf: %.tex ; @echo 'print $<'
    files:
      a.md: ""
      b.tex: ""
    expect:
      stdout: |
        web a.md
        print b.tex
      any_order: true
