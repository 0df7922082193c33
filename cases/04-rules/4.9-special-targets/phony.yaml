section: 4.9
rule: The prerequisites of `.PHONY` have their recipes run whatever files exist.
cases:
  - name: declarations-add-up
    makefile: |
      .PHONY: a
      all: a b c
      a b c: old ; @echo $@
      .PHONY: b
    files:
      a: ""
      b: ""
      c: ""
      old: {age: 20}
    expect:
      stdout: |
        a
        b
      any_order: true

  - name: empty-list-changes-nothing
    basis: observed
    makefile: |
      .PHONY: a
      .PHONY:
      all: a b
      a b: ; @echo $@
    files:
      a: ""
      b: ""
    expect:
      stdout: |
        a

  - name: not-touched-by-dash-t
    section: 9.3
    makefile: |
      .PHONY: all a
      all: a b
      a b: ; @echo $@
    args: [-t]
    expect:
      stdout: |
        touch b
      absent: [a]
    writes: [b]
