section: 4.13
rule: Each double-colon rule runs if the target is older than that rule's own prerequisites.
cases:
  - name: none-one-or-all
    cites: [4.13/5, 4.13/6, 4.13/8, 4.13/11, 4.2/15]
    makefile: |
      log:: a ; @echo a
      log:: b ; @echo b
    files:
      log: {age: 20}
      a: {age: 30}
      b: {age: 30}
    steps:
      - expect:
          stdout: |
            make: 'log' is up to date.
      - files:
          b: ""
        expect:
          stdout: |
            b
      - remove: [log]
        expect:
          stdout: |
            a
            b

  - name: automatic-variables-are-per-rule
    cites: [4.13/9, 4.13/10, 10.5.3/4, 10.5.3/18, 10.5.3/26, 10.5.3/33, 4.3/7, 4.13/11, 10.5.3/30, 10.5.3/31]
    makefile: |
      log:: a b ; @echo '[$<] [$^] [$|]'
      log:: c | d ; @echo '[$<] [$^] [$|]'
    files:
      a: ""
      b: ""
      c: ""
      d: ""
    expect:
      stdout: |
        [a] [a b] []
        [c] [c] [d]

  - name: earlier-recipe-does-not-satisfy-a-later-rule
    basis: observed
    makefile: |
      log:: a ; echo a >> log
      log:: b ; echo b >> log
    files:
      log: {age: 20}
      a: {age: 10}
      b: {age: 10}
    expect:
      stdout: |
        echo a >> log
        echo b >> log
    writes: [log]

  - name: dependent-sees-a-later-rule
    cites: [4.13/6, 4.3/2, 4.3/3, 5.2/1]
    makefile: |
      top: log ; @echo top
      log:: a ; @echo a
      log:: b ; touch log
    files:
      a: {age: 40}
      log: {age: 30}
      top: {age: 20}
      b: {age: 10}
    expect:
      stdout: |
        touch log
        top
    writes: [log]
