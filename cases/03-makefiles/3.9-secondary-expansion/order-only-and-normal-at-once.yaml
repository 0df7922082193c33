section: 3.9
rule: After a second expansion, an order-only prerequisite that is also a normal one counts twice.
basis: quirk
cases:
  - name: repeated-in-the-plus-list
    note: GNU make turns the order-only entry into a normal one as a side effect of setting the automatic variables.
    makefile: |
      .SECONDEXPANSION:
      all: a | a
      all: $$(nothing)
      all: ; @echo '[$+]'
    files: {a: ""}
    expect:
      stdout: |
        [a a]
  - name: becomes-the-first-prerequisite
    note: GNU make turns the order-only entry into a normal one as a side effect of setting the automatic variables.
    makefile: |
      .SECONDEXPANSION:
      all: a b
      all: $$(nothing) | b ; @echo '[$<]'
      all: $$(nothing)
    files: {a: "", b: ""}
    expect:
      stdout: |
        [b]
