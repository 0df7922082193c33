section: B
rule: A prerequisite that closes a cycle is dropped with a diagnostic, and the build goes on.
cases:
  - name: three-targets
    basis: observed
    makefile: |
      a: b ; @echo a
      b: c ; @echo b
      c: a ; @echo c
    args: [b]
    expect:
      stdout: |
        a
        c
        b
      stderr: |
        make: Circular a <- b dependency dropped.

  - name: dropped-from-the-automatic-variables
    basis: observed
    makefile: |
      a: a b ; @echo '[$<] [$^]'
      b: ;
    expect:
      stdout: |
        [b] [b]
      stderr: |
        make: Circular a <- a dependency dropped.

  - name: through-an-order-only-prerequisite
    cites: [B/3, B/28, 4.3/5, 4.3/7, B/2]
    makefile: |
      a: | b ; @echo a
      b: a ; @:
    expect:
      stdout: |
        a
      stderr: |
        make: Circular b <- a dependency dropped.

  - name: diamond-is-no-cycle
    cites: [6.11/17, B/28, 10.5.3/12, 4.3/2, 4.10/4]
    makefile: |
      top: left right
      left right: base ; @echo $@
      base: ; @echo base; touch base
    expect:
      stdout: |
        base
        left
        right
      exact: [stderr]
      any_order: true
    writes: [base]
