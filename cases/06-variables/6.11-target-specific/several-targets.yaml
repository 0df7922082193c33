section: 6.11
rule: Each target listed gets a separate copy of the assignment.
cases:
  - name: copies-are-independent
    makefile: |
      all: a b
      a b: v = x
      a: v += y
      a b:
      	@echo '$@ $(v)'
    expect:
      stdout: |
        a x y
        b x
      any_order: true
  - name: targets-and-name-from-variables
    makefile: |
      list = a b
      name = v
      all: a b
      $(list): $(name) = x
      a b:
      	@echo '$@ $(v)'
    expect:
      stdout: |
        a x
        b x
      any_order: true
  - name: simple-value-is-expanded-for-each
    makefile: |
      a: n = 1
      b: n = 2
      a b: v := <$(n)>
      a b:
      	@echo '$(v)'
    args: [a, b]
    expect:
      stdout: |
        <1>
        <2>
  - name: empty-list
    basis: observed
    makefile: |
      $(none): v = x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        []
