section: 4.1
rule: A target is remade if it is missing or if any one of its prerequisites is newer.
cases:
  - name: missing-then-current
    cites: [4.1/6, 4.1/7, 4.2/12, 4.2/17, 5.2/1]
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
    cites: [4.1/6, 2.1/11, 2.2/10]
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
    cites: [4.1/1, 4.1/2, 4.1/4, 3.1/15, 3.1/14, 3.8/4]
    makefile: |
      page: text   # style; echo wrong
      	@echo remade
    files:
      text: ""
    expect:
      stdout: |
        remade
