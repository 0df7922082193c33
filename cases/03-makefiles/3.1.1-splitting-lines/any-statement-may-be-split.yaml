section: 3.1.1
rule: A logical line may be split wherever a space could stand.
cases:
  - name: rule-line-continued-with-a-tab
    cites: [3.1.1/4, 3.1.1/8, 3.1.1/9, 3.8/3, 10.5.3/12, 4.3/2, 4.10/4]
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
    cites: [3.1.1/8, 3.1.1/9, 6.5/4, 6.5/6]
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
    cites: [3.1.1/4, 3.1.1/9, 7.2/35, 3.3/1, 7.2/12, 3.1.1/8, 7.2/11]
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
    cites: [3.1.1/6, 4.2/7, 5.1.1/5, 5.1.1/7]
    since: 4.0
    makefile: |
      all: \
        ; @printf '%s\n' 'a  \
      	  b'
    expect:
      stdout: |
        a  \
          b
