section: 3.3
rule: Messages name an included makefile as the directive does, wherever it was found.
basis: quirk
cases:
  - name: found-through-the-search-path
    note: Whether a message names an included makefile by the path where it was found is a matter of wording.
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
