section: 5.1.1
rule: Splitting a recipe line never adds white space.
cases:
  - name: word-is-rejoined
    cites: [5.1.1/7, 5.1.1/8, 5.1.1/9, 5.1.1/5]
    makefile: |
      all:
      	@echo sun\
      	flower moon\
      light
    expect:
      stdout: |
        sunflower moonlight
  - name: command-name-is-rejoined
    cites: [5.1.1/5, 5.1.1/7, 5.1.1/8]
    makefile: |
      all:
      	@ec\
      	ho joined
    expect:
      stdout: |
        joined
  - name: blank-on-either-side-separates
    cites: [5.1.1/7, 5.1.1/8, 5.1.1/9, 5.1.1/5]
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
    cites: [5.1.1/5, 5.1.1/7, 5.1.1/8]
    makefile: |
      all:
      	@echo a\
      	\
      \
      	b
    expect:
      stdout: |
        ab
