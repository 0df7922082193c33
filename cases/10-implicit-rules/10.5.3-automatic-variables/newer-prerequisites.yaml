section: 10.5.3
rule: "`$?` lists the prerequisites that are newer than the target, or all of them when it is missing."
cases:
  - name: newer-only
    cites: [10.5.3/20, 10.5.3/23, 8.2/39, 4.2/15]
    makefile: |
      out: c b a ; @echo $(sort $?)
    files: {a: {age: 10}, b: {age: 50}, c: {age: 20}, out: {age: 30}}
    expect:
      stdout: |
        a c
  - name: missing-target
    cites: [10.5.3/21, 8.2/39, 4.2/15]
    makefile: |
      out: c b a ; @echo $(sort $?)
    files: {a: {age: 10}, b: {age: 50}, c: {age: 20}}
    expect:
      stdout: |
        a b c
  - name: equal-time-is-not-newer
    cites: [10.5.3/20, 4.2/15]
    makefile: |
      out: c b a ; @echo $?
    files: {a: {age: 10}, b: {age: 50}, c: {age: 20}, out: {age: 20}}
    expect:
      stdout: |
        a
  - name: no-repeats-or-order-only
    basis: observed
    makefile: |
      out: a a c | b ; @echo $?
    files: {a: {age: 10}, b: {age: 50}, c: {age: 20}}
    expect:
      stdout: |
        a c
  - name: just-remade
    cites: [10.5.3/20, 10.5.3/25, 4.2/15]
    makefile: |
      out: b new ; @echo $?
      new: ; @touch new
    files: {a: {age: 10}, b: {age: 50}, c: {age: 20}, out: {age: 30}}
    expect:
      stdout: |
        new
    writes: [new]
  - name: prerequisite-that-never-exists
    cites: [4.7/1, 4.7/2, 10.5.3/20, 10.5.3/23, 4.2/15]
    since: 3.82
    makefile: |
      out: b force ; @echo $?
      force:
    files: {a: {age: 10}, b: {age: 50}, c: {age: 20}, out: {age: 30}}
    expect:
      stdout: |
        force
  - name: in-the-order-written
    basis: observed
    makefile: |
      out: c a b | z y ; @echo $? / $|
    files: {a: "", b: "", c: "", y: "", z: ""}
    expect:
      stdout: |
        c a b / z y
