section: 4.2
rule: What one rule line says does not carry over to the next.
cases:
  - name: order-only-part-ends-with-the-line
    cites: [4.3/7, 4.3/9, 4.2/15, 9.2/9]
    makefile: |
      one: | dir
      two: new ; @echo two
      one: new ; @echo one
    files: {one: {age: 20}, two: {age: 20}, new: {age: 10}, dir: ""}
    args: [one, two]
    expect:
      stdout: |
        one
        two

  - name: group-ends-with-its-rule
    cites: [4.10/2, 4.10/4, 4.10/19, 10.5.3/12, 9.2/8, 4.3/2]
    since: 4.3
    makefile: |
      a b &: ; @echo group
      c d: ; @echo $@
      all: a b c d
    args: [all]
    expect:
      stdout: |
        group
        c
        d
      any_order: true

  - name: stem-is-not-passed-on
    cites: [4.12.1/28, 10.5.3/4, 10.5.3/43, 10.5.3/12, 9.2/9, 4.3/2, 4.10/4]
    makefile: |
      a.page: %.page: first ; @echo '$@ [$*]'
      first last: ; @echo '$@ [$*]'
    args: [a.page, last]
    expect:
      stdout: |
        first []
        a.page [a]
        last []

  - name: recipe-of-a-rule-without-targets-is-dropped
    basis: observed
    makefile: |
      all:
      	@echo all
      $(none): %.o: %.c
      	@echo never
      last:
      	@echo last
    args: [all, last]
    expect:
      stdout: |
        all
        last
