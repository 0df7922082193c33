section: 10.5.6
rule: A pattern rule with several targets does not replace a rule that has only one of them.
cites: [10.5.6/1, 10.5.4/18, 10.5.3/12, 10.5.1/8]
cases:
  - name: earliest-is-replaced
    erratum: several-targets-replace-wrongly
    note: In the manual a rule replaces one with the same target, and otherwise the first rule wins. GNU make lets a rule with two targets replace the earliest rule that has just one of them.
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
        left rule: one.left
        right rule: two.right
      any_order: true
    gnu:
      stdout: |
        joint rule: one.left
        right rule: two.right
