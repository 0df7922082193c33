section: 9.4
rule: After `-o` and then `-t`, the edit of a header causes no more work.
cites: [9.4/13, 9.4/15, 9.4/17, 9.3/19, 10.5.3/12, 4.12.1/6, 9.3/18, 9.3/22, 9.8/85, 9.2/8, 9.2/9, 4.2/15]
cases:
  - name: old-then-touch
    makefile: |
      a b: %: %.src head ; @echo $@; touch $@
    files:
      a: {age: 50}
      b: {age: 50}
      a.src: {age: 90}
      b.src: {age: 20}
      head: {age: 10}
    steps:
      - args: [-s, -o, head, a, b]
        expect:
          stdout: |
            b
        writes: [b]
      - args: [-t, a]
        expect:
          stdout: |
            touch a
        writes: [a]
      - args: [-q, a, b]
        expect: {}
