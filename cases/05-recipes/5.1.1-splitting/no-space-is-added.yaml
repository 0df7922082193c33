section: 5.1.1
rule: Splitting a recipe line never adds white space.
cases:
  - name: word-is-rejoined
    makefile: |
      all:
      	@echo sun\
      	flower moon\
      light
    expect:
      stdout: |
        sunflower moonlight
  - name: command-name-is-rejoined
    makefile: |
      all:
      	@ec\
      	ho joined
    expect:
      stdout: |
        joined
  - name: blank-on-either-side-separates
    makefile: |
      all:
      	@printf '<%s>\n' a \
      	b\
      	 c
    expect:
      stdout: |
        <a>
        <b>
        <c>
  - name: parts-with-only-a-backslash
    makefile: |
      all:
      	@echo a\
      	\
      \
      	b
    expect:
      stdout: |
        ab
