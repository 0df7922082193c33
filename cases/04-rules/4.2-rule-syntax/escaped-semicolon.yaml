section: 4.2
rule: A semicolon in a name must be protected from both the scan of the line and the scan of its expansion.
basis: observed
cases:
  - name: in-a-variable
    makefile: |
      name = a\;b
      all: $(name)
      	@echo '[$^]'
    files:
      "a;b": ""
    expect:
      stdout: |
        [a;b]

  - name: one-backslash-is-not-enough
    makefile: |
      all: a\;@echo recipe
      a: ; @echo a
    expect:
      stdout: |
        a
        recipe

  - name: three-backslashes
    makefile: |
      all: a\\\;b
      	@echo '[$^]'
    files:
      "a;b": ""
    expect:
      stdout: |
        [a;b]
