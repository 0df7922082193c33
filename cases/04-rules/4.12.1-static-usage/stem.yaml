section: 4.12.1
rule: The stem is what `%` matches in the target, and `$*` holds it.
cases:
  - name: prefix-and-suffix
    cites: [4.12.1/5, 4.12.1/8, 4.12.1/28, 4.3/2]
    makefile: |
      all: to-a.t to-b.t.t
      to-a.t to-b.t.t: to-%.t: ; @echo '[$*]'
    expect:
      stdout: |
        [a]
        [b.t]
      any_order: true

  - name: holds-the-folder
    cites: [4.12.1/8, 4.12.1/10, 4.12.1/12, 10.5.3/37, 10.5.3/18]
    makefile: |
      d/a.out: %.out: src/%.in ; @echo '[$*] [$<]'
    files:
      src/d/a.in: ""
    expect:
      stdout: |
        [d/a] [src/d/a.in]

  - name: may-be-empty
    basis: observed
    makefile: |
      log: log%: in% ; @echo '[$*] [$<]'
    files:
      in: ""
    expect:
      stdout: |
        [] [in]

  - name: whole-name
    cites: [4.12.1/8, 4.12.1/22, 4.12.1/28, 4.12.1/6]
    makefile: |
      a.c: %: %.in ; @echo '[$*] [$<]'
    files:
      a.c.in: ""
    expect:
      stdout: |
        [a.c] [a.c.in]

  - name: last-rule-sets-it
    basis: quirk
    note: GNU make gives the recipe the stem of another rule, because it keeps one stem for each target.
    makefile: |
      ab.t: a%.t: ; @echo '[$*]'
      ab.t: %.t:
    expect:
      stdout: |
        [ab]
