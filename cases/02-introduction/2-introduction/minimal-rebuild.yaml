section: 2
rule: After an edit, make redoes the steps that depend on the edited file and reuses the other results.
cases:
  - name: one-source-edited
    cites: [2/6, 2/9, 2.3/11, 2.3/20, 5.2/1, 2.3/8, 2.3/18]
    makefile: |
      book: one.pg two.pg
      	cat one.pg two.pg >book
      one.pg: one.md style
      	cat style one.md >one.pg
      two.pg: two.md style
      	cat style two.md >two.pg
    files:
      one.md: |
        first
      two.md: |
        second
      style: ""
    steps:
      - expect:
          stdout: |
            cat style one.md >one.pg
            cat style two.md >two.pg
            cat one.pg two.pg >book
          any_order: true
        writes: [book, one.pg, two.pg]
      - files:
          two.md: |
            revised
        expect:
          stdout: |
            cat style two.md >two.pg
            cat one.pg two.pg >book
          files:
            book: |
              first
              revised
        writes: [two.pg]

  - name: shared-input-edited
    cites: [2/7, 2.3/11, 2.3/19, 2.3/21, 2.3/8, 4.2/15]
    makefile: |
      book: one.pg two.pg three.pg
      	@echo bind
      one.pg: style
      	@echo one; touch one.pg
      two.pg:
      	@echo two
      three.pg: style
      	@echo three; touch three.pg
    files: {book: {age: 20}, one.pg: {age: 30}, two.pg: {age: 30}, three.pg: {age: 30}, style: {age: 10}}
    expect:
      stdout: |
        one
        three
        bind
      any_order: true
    writes: [one.pg, three.pg]
