section: 7.2
rule: >-
  A conditional tests the value that is in force for the whole makefile, and skips every kind of assignment.
cases:
  - name: skipped-modifiers-do-nothing
    cites: [7.2/42, 6.10/10, 7.2/20, 6.10/2, 7.2/21, 6.5/12]
    rule: Directives and assignments of every kind do nothing in skipped text.
    makefile: |
      w = own
      ifdef missing
      export
      unexport v
      override undefine w
      %: w = pattern
      all: private w != echo ran >&2
      .RECIPEPREFIX = >
      endif
      all:
      	@echo "[$$v] [$$w] [$(w)]"
    env: {v: outside}
    expect:
      stdout: |
        [outside] [] [own]
      exact: [stderr]

  - name: private-global-is-seen
    cites: [6.13/8, 7.2/20, 6.5/12]
    since: 3.82
    rule: A conditional sees a private global variable.
    section: 6.13
    makefile: |
      private v = 1
      ifdef v
      seen = yes
      endif
      all: ; @echo '[$(seen)] [$(v)]'
    expect:
      stdout: |
        [yes] []

  - name: empty-environment-value-under-e
    cites: [6.10/4, 7.2/20, 6.5/12]
    rule: Under `-e`, an empty value in the environment makes `ifdef` false.
    section: 6.10
    makefile: |
      v = makefile
      ifdef v
      seen = yes
      endif
      all: ; @echo '[$(seen)]'
    env: {v: ""}
    steps:
      - args: [-e]
        expect:
          stdout: |
            []
      - expect:
          stdout: |
            [yes]

  - name: immediate-assignment-of-nothing
    cites: [7.2/27, 7.2/28, 6.2.3/1, 7.2/20, 6.6/3, 6.2.4/2, 6.5/12]
    rule: For `ifdef`, a `:::=` of an empty reference is empty, and a `?=` of one is not.
    since: 4.4
    makefile: |
      v :::= $(missing)
      w ?= $(missing)
      ifdef v
      seen += v
      endif
      ifdef w
      seen += w
      endif
      all: ; @echo '[$(seen)]'
    expect:
      stdout: |
        [w]

  - name: tab-indents-under-another-prefix
    since: 3.82
    cites: [6.14/21, 3.8/5, 7.2/20, 7.2/21, 7.2/43]
    rule: Under another recipe prefix, a tab may indent a conditional directive.
    makefile: |
      .RECIPEPREFIX = >
      all:
      >@echo one
      	ifdef missing
      >@echo two
      	endif
      >@echo three
    expect:
      stdout: |
        one
        three

  - name: prefixed-endif-is-recipe-text
    cites: [6.14/21, 7.2/34, 7.2/42, 7.2/20, 7.2/21, 3.8/5, 7.2/39, 7.2/43]
    since: 3.82
    rule: An `endif` after the recipe prefix is recipe text.
    makefile: |
      .RECIPEPREFIX = >
      all:
      ifdef missing
      >endif
      endif
      >@echo body
    expect:
      stdout: |
        body
