section: 4.11
rule: The prerequisites of all rules for a target form one list.
cases:
  - name: any-rule-can-make-it-stale
    cites: [4.11/2, 4.11/3, 10.5.3/20]
    makefile: |
      out: a ; @echo '[$?]'
      out: b
    files:
      out: {age: 20}
      a: {age: 30}
      b: {age: 10}
    expect:
      stdout: |
        [b]

  - name: rule-with-the-recipe-comes-first
    note: '4.11 merges the lists and gives no order. Makefiles that include generated prerequisites above a rule rely on this one for `$<`.'
    basis: observed
    makefile: |
      out: a
      out: b
      out: c d ; @echo '$^'
      out: e
      a b c d e: ; @echo $@
    expect:
      stdout: |
        c
        d
        a
        b
        e
        c d a b e

  - name: repeated-name-is-made-once
    cites: [4.11/2, 10.5.3/29, 10.5.3/31, 6.11/17, 10.5.3/26, 4.3/2]
    makefile: |
      out: a a ; @echo '[$^] [$+]'
      out: a
      a: ; @echo a
    expect:
      stdout: |
        a
        [a] [a a a]

  - name: added-from-the-command-line
    cites: [4.11/11, 4.11/13, 4.11/14, 10.5.3/12, 4.2/15, 4.3/2, 4.10/4, 9.5/1, 9.5/2]
    makefile: |
      extra =
      all: a b ; @echo all
      a b: ; @echo $@
      a b: $(extra)
    files:
      a: {age: 20}
      b: {age: 20}
      conf: {age: 10}
    steps:
      - expect:
          stdout: |
            all
      - args: [extra=conf]
        expect:
          stdout: |
            a
            b
            all
          any_order: true
