section: 3.7
rule: In every kind of rule, targets and prerequisites are expanded at once and the recipe later.
cases:
  - name: recipe-after-a-semicolon
    cites: [3.7/19, 3.7/20, 10.5.3/12, 10.5.3/18]
    makefile: |
      v = early
      $(v): $(v).in ; @echo $@ $< $(v)
      v = late
    files:
      early.in: ""
    expect:
      stdout: |
        early early.in late

  - name: pattern-rule
    cites: [3.7/20, 3.7/21, 10.5.3/12, 10.5.3/18, 10.5.1/8, 9.2/8]
    makefile: |
      v = early
      %.$(v): %.$(v)-in
      	@echo $@ $< $(v)
      v = late
    files:
      a.early-in: ""
    args: [a.early]
    expect:
      stdout: |
        a.early a.early-in late

  - name: static-pattern-rule
    cites: [3.7/20, 3.7/21, 10.5.3/12, 10.5.3/18, 4.12.1/6]
    makefile: |
      v = early
      a.$(v): %.$(v): %.$(v)-in
      	@echo $@ $< $(v)
      v = late
    files:
      a.early-in: ""
    expect:
      stdout: |
        a.early a.early-in late

  - name: suffix-rule
    cites: [3.7/20, 3.7/21, 10.5.3/12, 10.5.3/18, 10.7/24, 10.7/8, 9.2/8, 10.7/25, 10.7/14]
    makefile: |
      v = early
      .SUFFIXES: .in .$(v)
      .in.$(v):
      	@echo $@ $< $(v)
      v = late
    files:
      a.in: ""
    args: [a.early]
    expect:
      stdout: |
        a.early a.in late

  - name: unused-recipe-is-never-expanded
    cites: [3.7/8, 3.7/19, 5.1.2/2, 4.2/15, 2.3/13]
    makefile: |
      all: fresh
      	@echo all
      fresh: ; $(error expanded)
      other:
      	$(error expanded)
    files:
      fresh: ""
    expect:
      stdout: |
        all

  - name: automatic-variables-are-empty-in-prerequisites
    cites: [3.7/20, 10.5.3/6, 10.5.3/8, 10.5.3/12, 10.5.3/26, 10.5.3/9]
    makefile: |
      all: $@.in
      	@echo '[$^]'
    files:
      all.in: ""
      .in: ""
    expect:
      stdout: |
        [.in]
