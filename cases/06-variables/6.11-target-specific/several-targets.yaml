section: 6.11
rule: Each target listed gets a separate copy of the assignment.
cases:
  - name: copies-are-independent
    cites: [6.11/8, 10.5.3/12, 6.6/3, 4.3/2]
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
    cites: [6.11/8, 6.1/3, 6.5/9, 10.5.3/12, 4.3/2]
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
    cites: [6.11/8, 6.11/10, 9.2/9, 6.2.2/4]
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
