section: 9.3
rule: Under -q nothing is printed or run, and the status is 0 for up to date, 1 for stale and 2 for an error.
cases:
  - name: follows-the-times
    cites: [9.3/12, 9.3/22, 9.3/23, 4.2/15]
    makefile: |
      out: src ; echo new >out
      bad: nowhere ; echo bad
    files: {src: {age: 30}, out: {age: 10}}
    steps:
      - args: [-q]
        expect:
          exact: [stdout, stderr, status]
      - age: {out: 60}
        args: [-q]
        expect:
          status: 1
          exact: [stdout, stderr, status]
          files: {out: ""}
  - name: missing-target
    cites: [9.3/22, 9/9, 4.2/15]
    makefile: |
      out: src ; echo new >out
      bad: nowhere ; echo bad
    files: {src: {age: 30}}
    steps:
      - args: [-q]
        expect:
          status: 1
          exact: [status]
          absent: [out]
      - files: {out: ""}
        args: [-q]
        expect: {}
  - name: error
    cites: [9.3/22, 9.3/24, 9.6/10, 9.2/8]
    makefile: |
      out: src ; echo new >out
      bad: nowhere ; echo bad
    files: {src: {age: 30}}
    steps:
      - args: [-q, bad]
        expect:
          stderr: |
            make: *** No rule to make target 'nowhere', needed by 'bad'.  Stop.
          status: 2
          stderr_has: [nowhere]
      - files: {nowhere: {age: 30}, bad: ""}
        args: [-q, bad]
        expect: {}
  - name: one-stale-goal-among-several
    cites: [9.3/22, 9/9, 9.2/8, 9.2/9, 4.2/15]
    makefile: |
      a b: ; echo no
    files: {src: {age: 30}, a: ""}
    steps:
      - args: [-q, a, b]
        expect:
          status: 1
          exact: [status]
      - files: {b: ""}
        args: [-q, a, b]
        expect: {}
  - name: stale-prerequisite-deep-down
    cites: [9.3/22, 9/9, 4.2/15, 9.2/2]
    since: 4.1
    makefile: |
      top: mid ; echo no
      mid: src ; echo no
    files: {src: {age: 30}, top: {age: 10}, mid: {age: 50}}
    steps:
      - args: [-q]
        expect:
          status: 1
          exact: [status]
      - age: {mid: 20}
        args: [-q]
        expect: {}
  - name: phony-with-recipe-is-stale
    cites: [9.3/22, 9/9, 4.6/28, 4.9/3, 4.2/15]
    makefile: |
      .PHONY: all
      all: ; echo no
    files: {src: {age: 30}, all: ""}
    steps:
      - args: [-q]
        expect:
          status: 1
          exact: [status]
      - makefile: |
          all: ; echo no
        args: [-q]
        expect: {}
  - name: goal-without-recipe-follows-prerequisites
    basis: observed
    note: The manual does not say whether a missing target without a recipe needs updating. Scripts that run `make -q all` rely on GNU make's answer.
    since: 4.1
    makefile: |
      all: part
      part: ; echo no
    files: {src: {age: 30}}
    steps:
      - args: [-q]
        expect:
          status: 1
          exact: [status]
      - files: {part: ""}
        args: [-q]
        expect: {}
