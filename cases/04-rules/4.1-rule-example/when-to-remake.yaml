section: 4.1
rule: A target is remade if it is missing or if any one of its prerequisites is newer.
cases:
  - name: missing-then-current
    makefile: |
      page: text style
      	cat text style > page
    files:
      text: |
        words
      style: |
        bold
    steps:
      - expect:
          stdout: |
            cat text style > page
          files:
            page: "words\nbold\n"
      - expect:
          stdout: |
            make: 'page' is up to date.

  - name: either-prerequisite-is-enough
    makefile: |
      page: text style
      	@echo remade
    files:
      page: {age: 20}
      text: {age: 10}
      style: {age: 30}
    steps:
      - expect:
          stdout: |
            remade
      - age: {text: 40, style: 10}
        expect:
          stdout: |
            remade
      - age: {style: 40}
        expect:
          stdout: |
            make: 'page' is up to date.

  - name: comment-after-the-prerequisites
    makefile: |
      page: text   # style; echo wrong
      	@echo remade
    files:
      text: ""
    expect:
      stdout: |
        remade
