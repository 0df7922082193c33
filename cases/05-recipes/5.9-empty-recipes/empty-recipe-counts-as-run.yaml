section: 5.9
rule: An empty recipe starts no command, but its target counts as remade.
basis: quirk
cases:
  - name: under-n
    note: GNU make's `-n` prints a recipe here that a real run would not execute.
    makefile: |
      out: mid ; @echo remade
      mid: src ;
    files: {mid: {age: 90}, src: {age: 60}, out: {age: 30}}
    args: [-n]
    expect:
      stdout: |
        echo remade
  - name: nothing-to-trace
    note: The case holds GNU make's wording of the trace, which the manual leaves free.
    since: 4.4.1
    makefile: |
      all: part ; @echo done
      part: ;
    args: [--trace]
    expect:
      stdout: |
        Makefile:1: update target 'all' due to: target does not exist
        echo done
        done
