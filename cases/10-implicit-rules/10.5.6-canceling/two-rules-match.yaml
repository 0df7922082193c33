section: 10.5.6
rule: A pattern rule with several targets replaces only the earliest rule that has one of them.
basis: observed
cases:
  - name: earliest-is-replaced
    makefile: |
      all: one.left two.right
      %.left: %.src ; @echo 'left rule: $@'
      %.right: %.src ; @echo 'right rule: $@'
      %.right %.left: %.src ; @echo 'joint rule: $@'
    files:
      one.src: ""
      two.src: ""
    expect:
      stdout: |
        joint rule: one.left
        right rule: two.right
