section: 3.3
rule: Messages name an included makefile as the directive does, wherever it was found.
basis: observed
cases:
  - name: found-through-the-search-path
    makefile: |
      include part.mk
      all:
      	@echo all
    files:
      lib/part.mk: |
        $(warning here)
    args: [-I, lib]
    expect:
      stdout: |
        all
      stderr: |
        part.mk:1: here
      stderr_has: [here]
