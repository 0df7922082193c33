section: 10.8
rule: Only when no rule applies directly are the rules tried again, in order, with prerequisites made by other implicit rules.
cases:
  - name: later-direct-rule-wins
    cites: [10.8/17, 10.8/18, 10.5.3/18, 10.4/6, 9.2/8]
    makefile: |
      %.up: %.one ; @echo $<
      %.up: %.two ; @echo $<
      %.one: %.mid ; @:
      %.mid: %.far ; @:
      %.two: %.near ; @:
      unused:
    files: {n.mid: "", n.two: ""}
    args: [n.up]
    expect:
      stdout: |
        n.two
  - name: first-chain-wins-though-longer
    cites: [10.8/19, 10.8/23, 10.8/24, 10.5.4/18, 10.5.3/18, 9.2/8]
    makefile: |
      %.up: %.one ; @echo $<
      %.up: %.two ; @echo $<
      %.one: %.mid ; @:
      %.mid: %.far ; @:
      %.two: %.near ; @:
      unused:
    files: {n.far: "", n.near: ""}
    args: [n.up]
    expect:
      stdout: |
        n.one
        {{lines}}
  - name: dead-end-is-abandoned
    cites: [10.8/19, 10.8/21, 10.8/23, 10.8/24, 10.5.3/18, 9.2/8]
    makefile: |
      %.up: %.one ; @echo $<
      %.up: %.two ; @echo $<
      %.one: %.mid ; @:
      %.mid: %.far ; @:
      %.two: %.near ; @:
      unused:
    files: {n.near: ""}
    args: [n.up]
    expect:
      stdout: |
        n.two
        {{lines}}
  - name: every-prerequisite-must-be-reachable
    cites: [10.8/22, 10.8/23, 10.8/24, 10.5.3/18, 9.2/8]
    makefile: |
      %.up: %.one %.gone ; @echo no
      %.up: %.two ; @echo $<
      %.one %.x: %.seed ; @echo one
      %.two: %.seed ; @echo two
      unused:
    files: {n.seed: ""}
    args: [n.up]
    expect:
      stdout: |
        two
        n.two
        {{lines}}
  - name: same-rule-for-two-prerequisites
    cites: [10.8/23, 10.8/24, 10.5.3/31, 10.5.3/12, 10.5.3/26, 9.2/8]
    makefile: |
      %.up: %-a.mid %-b.mid ; @echo $^
      %.mid: %.seed ; @echo $@
      unused:
    files: {n-a.seed: "", n-b.seed: ""}
    args: [n.up]
    expect:
      stdout: |
        n-a.mid
        n-b.mid
        n-a.mid n-b.mid
        {{lines}}
      any_order: true
