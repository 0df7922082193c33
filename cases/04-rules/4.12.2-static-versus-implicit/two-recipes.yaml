section: 4.12.2
rule: A static pattern rule conflicts with another rule that has a recipe for the same target.
cases:
  - name: later-explicit-rule-wins
    cites: [4.12.2/8, 4.11/5, 10.5.3/12, 9.2/9]
    makefile: |
      a.out b.out: %.out: ; @echo static $@
      b.out: ; @echo explicit $@
    args: [a.out, b.out]
    expect:
      stdout: |
        static a.out
        explicit b.out
      stderr: |
        Makefile:2: warning: overriding recipe for target 'b.out'
        Makefile:1: warning: ignoring old recipe for target 'b.out'

  - name: rule-without-a-recipe-is-no-conflict
    cites: [4.12/3, 4.12.1/12, 4.11/2, 4.11/15, 10.5.3/18, 10.5.3/26, 10.5.1/8, 8.2/39, 10.5.3/19, 10.5.1/9]
    rule: A static pattern rule without a recipe adds prerequisites to a target that an implicit rule makes.
    makefile: |
      a.out: %.out: %.conf
      %.out: %.in ; @echo '$< of $(sort $^)'
    files: {a.in: "", a.conf: ""}
    expect:
      stdout: |
        a.in of a.conf a.in
