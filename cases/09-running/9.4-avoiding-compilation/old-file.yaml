section: 9.4
rule: A file named by -o is not remade and causes nothing else to be remade.
cases:
  - name: other-reasons-still-count
    cites: [9.4/13, 9.4/15, 9.8/63, 10.5.3/20, 10.5.3/12, 4.12.1/6, 4.2/15]
    makefile: |
      all: a b
      a b: %: %.src head ; @echo $@ from $?; touch $@
    files: {a: {age: 50}, b: {age: 50}, a.src: {age: 90}, b.src: {age: 20}, head: {age: 10}}
    args: [-o, head]
    expect:
      stdout: |
        b from b.src
    writes: [b]
  - name: then-touch-the-rest
    basis: observed
    makefile: |
      all: a b
      a b: %: %.src head ; @echo $@ from $?; touch $@
    files: {a: {age: 50}, b: {age: 50}, a.src: {age: 90}, b.src: {age: 20}, head: {age: 10}}
    steps:
      - args: [-o, head]
        expect:
          stdout: |
            b from b.src
        writes: [b]
      - args: [-t]
        expect:
          stdout: |
            touch a
        writes: [a]
      - expect:
          stdout: |
            make: Nothing to be done for 'all'.
  - name: one-option-for-each-file
    cites: [9.4/12, 9.4/13, 9.4/16, 10.5.3/12, 10.5.3/20, 4.12.1/6, 4.2/15]
    makefile: |
      all: a b
      a b: %: %.src head ; @echo $@ from $?; touch $@
    files: {a: {age: 50}, b: {age: 50}, a.src: {age: 90}, b.src: {age: 20}, head: {age: 10}}
    steps:
      - args: [-o, head, -o, b.src]
        expect:
          stdout: |
            make: Nothing to be done for 'all'.
      - args: [-o, b.src]
        expect:
          stdout: |
            a from head
            b from head
          any_order: true
        writes: [a, b]
  - name: stale-file-is-not-remade
    basis: observed
    makefile: |
      all: a b
      a b: %: %.src head ; @echo $@ from $?; touch $@
    files: {a: {age: 50}, b: {age: 50}, a.src: {age: 90}, b.src: {age: 20}, head: {age: 10}}
    args: [-o, a]
    expect:
      stdout: |
        b from b.src head
    writes: [b]
  - name: prerequisites-are-not-visited
    cites: [9.8/62, 9.8/63]
    section: 9.8
    makefile: |
      top: mid ; @echo top
      mid: nowhere ; @echo mid
    files:
      a: {age: 50}
      b: {age: 50}
      a.src: {age: 90}
      b.src: {age: 20}
      head: {age: 10}
      mid: ""
    args: [-o, mid]
    expect:
      stdout: |
        top
  - name: missing-file-is-accepted
    basis: observed
    makefile: |
      top: ghost ; @echo top
    files: {a: {age: 50}, b: {age: 50}, a.src: {age: 90}, b.src: {age: 20}, head: {age: 10}}
    args: [-o, ghost]
    expect:
      stdout: |
        top
  - name: with-question
    cites: [9.4/13, 9.3/22, 9/9, 4.12.1/6, 9.2/8, 4.2/15]
    makefile: |
      all: a b
      a b: %: %.src head ; @echo $@ from $?; touch $@
    files: {a: {age: 50}, b: {age: 50}, a.src: {age: 90}, b.src: {age: 20}, head: {age: 10}}
    steps:
      - args: [-q, -o, head, a]
        expect: {}
      - args: [-q, -o, head, b]
        expect:
          status: 1
          exact: [status]
  - name: with-touch
    basis: observed
    makefile: |
      all: a b
      a b: %: %.src head ; @echo $@ from $?; touch $@
    files: {a: {age: 50}, b: {age: 50}, a.src: {age: 90}, b.src: {age: 20}, head: {age: 10}}
    args: [-t, -o, head]
    expect:
      stdout: |
        touch b
    writes: [b]
  - name: with-always-make
    basis: observed
    makefile: |
      all: a b
      a b: %: %.src head ; @echo $@ from $?; touch $@
    files: {a: {age: 50}, b: {age: 50}, a.src: {age: 90}, b.src: {age: 20}, head: {age: 10}}
    args: [-B, -o, a]
    expect:
      stdout: |
        b from b.src head
    writes: [b]
  - name: with-what-if-on-the-same-file
    rule: '`-W` wins over `-o` for the same file.'
    basis: quirk
    note: Calling one file both old and new is contradictory input.
    makefile: |
      all: a b
      a b: %: %.src head ; @echo $@ from $?; touch $@
    files: {a: {age: 50}, b: {age: 50}, a.src: {age: 90}, b.src: {age: 20}, head: {age: 10}}
    args: [-o, head, -W, head]
    expect:
      stdout: |
        a from head
        b from b.src head
    writes: [a, b]
  - name: phony-target
    basis: observed
    makefile: |
      .PHONY: step
      top: step ; @echo top
      step: ; @echo step
    files: {a: {age: 50}, b: {age: 50}, a.src: {age: 90}, b.src: {age: 20}, head: {age: 10}}
    args: [-o, step]
    expect:
      stdout: |
        top
