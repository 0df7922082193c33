section: 4.2
rule: Blanks separate the names of a rule, and are optional around its colon and semicolon.
cases:
  - name: no-blanks
    cites: [3.8/7, 4.2/6, 4.3/2]
    makefile: |
      all:a;@echo all
      a:;@echo a
    expect:
      stdout: |
        a
        all

  - name: tabs-and-leading-spaces
    basis: observed
    makefile: "   all\t :\ta \tb\t;\t@echo '[$@] [$^]'\na\tb: ; @echo $@\n"
    expect:
      stdout: |
        a
        b
        [all] [a b]

  - name: punctuation-is-part-of-a-name
    cites: [4.2/2, 4.2/13, 10.5.3/12, 4.3/2, 4.10/4]
    makefile: |
      all: a,b c+d e@f g!h {i}
      a,b c+d e@f g!h {i}: ; @echo '$@'
    expect:
      stdout: |
        a,b
        c+d
        e@f
        g!h
        {i}
      any_order: true

  - name: quotes-do-not-join-words
    cites: [4.2/2, 4.2/13, 10.5.3/12, 4.3/2, 4.10/4]
    makefile: |
      all: "a b"
      "a b": ; @echo '[$@]'
    expect:
      stdout: |
        ["a]
        [b"]
      any_order: true

  - name: empty-target-list
    basis: observed
    makefile: |
      $(none): missing
      	@echo never
      all: ; @echo all
    expect:
      stdout: |
        all
