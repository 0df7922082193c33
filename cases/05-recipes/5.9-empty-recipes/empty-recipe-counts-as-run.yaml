section: 5.9
rule: An empty recipe starts no command, but its target counts as remade.
basis: observed
cases:
  - name: under-n
    makefile: |
      out: mid ; @echo remade
      mid: src ;
    files: {mid: {age: 90}, src: {age: 60}, out: {age: 30}}
    args: [-n]
    expect:
      stdout: |
        echo remade
  - name: nothing-to-trace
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
