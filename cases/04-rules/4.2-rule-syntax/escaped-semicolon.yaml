section: 4.2
rule: A semicolon in a name must be protected from both the scan of the line and the scan of its expansion.
basis: quirk
cases:
  - name: in-a-variable
    note: The number of backslashes that a semicolon needs depends on how often GNU make scans the text, and makefiles avoid such names.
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
    note: GNU make starts the recipe at an escaped semicolon because it scans the line twice.
    makefile: |
      all: a\;@echo recipe
      a: ; @echo a
    expect:
      stdout: |
        a
        recipe

  - name: three-backslashes
    note: The three backslashes are needed only because GNU make scans the line twice.
    makefile: |
      all: a\\\;b
      	@echo '[$^]'
    files:
      "a;b": ""
    expect:
      stdout: |
        [a;b]
