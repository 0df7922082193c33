section: 8.13
rule: >-
  `info` prints its expanded text on standard output, with no place, and expands to nothing.
cases:
  - name: while-reading
    cites: [8.13/12, 8.13/13, 8.13/14]
    makefile: |
      what = widget
      all: ; @echo ran
      $(info one $(what))
    expect:
      stdout: |
        one widget
        ran

  - name: text-is-verbatim
    cites: [8.13/12, 8.1/7, 8.1/8, 8.13/14]
    makefile: |
      $(info   a  "b" \n %s $$c )
      all: ; @:
    expect:
      stdout: "a  \"b\" \\n %s $c \n"

  - name: empty-text-prints-a-blank-line
    basis: observed
    makefile: |
      $(info a)$(info )$(info b)
      all: ; @:
    expect:
      stdout: |
        a

        b

  - name: several-lines
    cites: [8.13/12, 6.8/4, 6.8/8, 8.13/14]
    makefile: |
      define text
      one
        two
      endef
      $(info $(text))
      all: ; @:
    expect:
      stdout: |
        one
          two

  - name: before-the-recipe-runs
    basis: observed
    makefile: |
      all:
      	@echo first
      	@echo a$(info expanded)b
    expect:
      stdout: |
        expanded
        first
        ab

  - name: each-expansion
    cites: [8.13/12, 6.2.1/11, 6.2.2/4, 8.13/14]
    makefile: |
      v = $(info again)
      x := $(v)$(v)
      all: ; @:
    expect:
      stdout: |
        again
        again

  - name: not-silenced
    cites: [8.13/12, 8.13/14]
    makefile: |
      all: ; $(info shown)
    args: [-s]
    expect:
      stdout: |
        shown
