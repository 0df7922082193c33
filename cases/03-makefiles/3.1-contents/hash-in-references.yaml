section: 3.1
rule: Inside a variable reference or function call, `#` is an ordinary character.
cases:
  - name: in-a-function-call
    cites: [3.1/19, 8.2/2, 6.5/6, 3.1/15, 8.1/3]
    since: 4.3
    makefile: |
      x := $(subst #,-,a#b) ${subst -,#,c-d}# comment
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [a-b c#d]

  - name: in-a-substitution-reference
    cites: [3.1/17, 3.1/19, 10.5.3/12, 6.3.1/2, 4.10/4]
    makefile: |
      names = a.c b.c
      all: $(names:.c=#1)
      a\#1 b\#1:
      	@echo '$@'
    expect:
      stdout: |
        a#1
        b#1
      any_order: true

  - name: backslash-stays
    cites: [3.1/19, 8.1/15, 8.2/2, 6.5/6]
    since: 4.3
    makefile: |
      x := $(subst -,\#,a-b)
      all:
      	@printf '%s\n' '[$(x)]'
    expect:
      stdout: |
        [a\#b]

  - name: after-a-doubled-dollar-there-is-no-reference
    cites: [3.1/14, 3.1/19, 6.1/2, 3.1/15]
    makefile: |
      x = $$(a#b)
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [$(a]
