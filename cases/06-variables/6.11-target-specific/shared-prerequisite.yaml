section: 6.11
rule: A shared prerequisite is built once, with the values of the first target that needs it.
cases:
  - name: goal-order-decides
    cites: [6.11/17, 6.11/18, 9.2/9, 10.5.3/12, 4.3/2]
    makefile: |
      a: v = from-a
      b: v = from-b
      a b: dep
      	@echo '$@'
      dep:
      	@echo 'dep $(v)'
    steps:
      - args: [a, b]
        expect:
          stdout: |
            dep from-a
            a
            b
      - args: [b, a]
        expect:
          stdout: |
            dep from-b
            b
            a
  - name: values-of-later-parents-are-not-merged
    cites: [6.11/18, 6.11/19, 9.2/9, 4.3/2, 6.5/12]
    makefile: |
      a: x = 1
      b: y = 2
      a b: dep
      dep:
      	@echo '[$(x)] [$(y)]'
    args: [-s, a, b]
    expect:
      stdout: |
        [1] []
