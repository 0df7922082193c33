section: 4.13
rule: The usual uses of double-colon rules work.
cases:
  - name: each-included-file-adds-a-step
    cites: [4.11/8, 4.13/7, 4.13/11, 3.3/1]
    makefile: |
      clean:: ; @echo first
      include a.mk
      clean:: ; @echo last
    files:
      a.mk: |
        clean:: ; @echo included
    expect:
      stdout: |
        first
        included
        last

  - name: dependent-waits-for-the-last-rule-in-parallel
    cites: [4.13/11, 4.3/2, 4.13/5]
    makefile: |
      top: log ; @echo top
      log:: ; @echo first
      log:: slow ; @echo second
      slow: ; @for n in 1 2 3 4 5 6 7 8; do cat /dev/null; done
    args: [-j4]
    expect:
      stdout: |
        first
        second
        top

  - name: question-sees-a-later-rule
    cites: [4.13/6, 9.3/22, 9.3/23]
    makefile: |
      log:: a ; @echo a
      log:: b ; @echo b
    files: {a: {age: 30}, b: {age: 30}, log: {age: 20}}
    steps:
      - args: [-q]
        expect: {}
      - files: {b: ""}
        args: [-q]
        expect: {status: 1, exact: [status]}

  - name: failed-first-rule-stops-the-dependent-under-keep-going
    cites: [5.5/15, 5.5/16, 9.8/56, 9.5/1, 5.5/18, 4.3/2, 4.13/7]
    makefile: |
      top: log ; @echo top
      log:: ; @exit $(s)
      log:: ; @:
    steps:
      - args: [-k, s=1]
        expect:
          stderr: |
            make: *** [Makefile:2: log] Error 1
            make: Target 'top' not remade because of errors.
          status: 2
      - args: [-k, s=0]
        expect:
          stdout: |
            top

  - name: pattern-rule-does-not-always-run
    cites: [4.13/3, 10.6/2, 4.2/15, 10.5.3/12, 10.6/3]
    rule: A double-colon pattern rule without prerequisites does not run for a file that exists.
    makefile: |
      all: here gone ; @:
      %:: ; @echo $@
    files: {here: ""}
    expect:
      stdout: |
        gone
