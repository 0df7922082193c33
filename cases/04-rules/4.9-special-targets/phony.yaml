section: 4.9
rule: The prerequisites of `.PHONY` have their recipes run whatever files exist.
cases:
  - name: declarations-add-up
    cites: [4.9/2, 4.9/3, 4.11/2, 10.5.3/12, 4.3/2, 4.10/4]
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
    cites: [4.9/2, 4.9/3, 4.11/2, 10.5.3/12, 4.3/2, 4.10/4]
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
    cites: [9.3/18, 9.3/19, 9.3/29, 10.5.3/12, 4.3/2, 4.10/4]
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
