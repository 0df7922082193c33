section: 4.12.1
rule: The stem is what `%` matches in the target, and `$*` holds it.
cases:
  - name: prefix-and-suffix
    makefile: |
      all: to-a.t to-b.t.t
      to-a.t to-b.t.t: to-%.t: ; @echo '[$*]'
    expect:
      stdout: |
        [a]
        [b.t]
      any_order: true

  - name: holds-the-folder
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
    makefile: |
      a.c: %: %.in ; @echo '[$*] [$<]'
    files:
      a.c.in: ""
    expect:
      stdout: |
        [a.c] [a.c.in]

  - name: last-rule-sets-it
    basis: observed
    makefile: |
      ab.t: a%.t: ; @echo '[$*]'
      ab.t: %.t:
    expect:
      stdout: |
        [ab]
