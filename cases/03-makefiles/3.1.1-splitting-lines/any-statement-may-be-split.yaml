section: 3.1.1
rule: A logical line may be split wherever a space could stand.
cases:
  - name: rule-line-continued-with-a-tab
    makefile: |
      all \
        : one \
      	two
      	@echo all
      one \
      two:
      	@echo $@
    expect:
      stdout: |
        one
        two
        all
      any_order: true

  - name: around-an-operator
    makefile: |
      x \
        := \
        1
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [1]

  - name: directives
    makefile: |
      include \
        part.mk
      ifeq ($(x), \
            1)
      y = equal
      endif
      all:
      	@echo '[$(y)]'
    files:
      part.mk: |
        x = 1
    expect:
      stdout: |
        [equal]

  - name: recipe-after-a-semicolon-is-not-condensed
    since: 4.0
    makefile: |
      all: \
        ; @printf '%s\n' 'a  \
      	  b'
    expect:
      stdout: |
        a  \
          b
