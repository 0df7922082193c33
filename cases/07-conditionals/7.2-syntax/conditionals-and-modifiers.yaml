section: 7.2
rule: >-
  A conditional tests the value that is in force for the whole makefile, and skips every kind of assignment.
cases:
  - name: skipped-modifiers-do-nothing
    basis: observed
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
    since: 4.4.1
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
    basis: observed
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
