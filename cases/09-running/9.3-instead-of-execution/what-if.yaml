section: 9.3
rule: A file named by -W counts as just modified, though its real time stays as it is.
cases:
  - name: with-dry-run
    cites: [9.3/15, 9.3/16, 9.8/117, 10.5.3/20, 9.3/5, 4.2/15, 5.2/7, 4.3/2, 4.3/4, 9.3/17]
    makefile: |
      top: mid ; @echo top from $?
      mid: src ; @echo mid; touch mid
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    args: [-n, -W, src]
    expect:
      stdout: |
        echo mid; touch mid
        echo top from mid
  - name: with-question
    cites: [9.3/15, 9.3/31, 9/9, 9.3/22, 9.2/8, 4.2/15]
    since: 4.1
    makefile: |
      top: mid ; @echo top from $?
      mid: src ; @echo mid; touch mid
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    steps:
      - args: [-q, -W, src]
        expect:
          status: 1
          exact: [status]
      - args: [-q]
        expect: {}
      - args: [-q, -W, top, mid]
        expect: {}
  - name: with-touch
    cites: [9.3/15, 9.3/18, 9.3/19, 4.2/15]
    makefile: |
      top: mid ; @echo top from $?
      mid: src ; @echo mid; touch mid
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    args: [-t, -W, mid]
    expect:
      stdout: |
        touch top
    writes: [top]
  - name: real-time-is-kept
    cites: [9.3/15, 9.8/118, 10.5.3/20, 4.2/15]
    makefile: |
      top: mid ; @echo top from $?
      mid: src ; @echo mid; touch mid
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    steps:
      - args: [-W, mid]
        expect:
          stdout: |
            top from mid
      - expect:
          stdout: |
            make: 'top' is up to date.
  - name: own-recipe-is-not-run
    cites: [9.3/15, 9.3/32, 10.5.3/20, 4.2/15]
    makefile: |
      top: mid ; @echo top from $?
      mid: src ; @echo mid; touch mid
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 15}}
    args: [-W, mid]
    expect:
      stdout: |
        top from mid
  - name: missing-file-counts-as-present
    cites: [9.3/15, 9.8/116, 9.8/118, 10.5.3/20]
    makefile: |
      top: ghost ; @echo top from $?
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    args: [-W, ghost]
    expect:
      stdout: |
        top from ghost
  - name: several-files
    basis: observed
    makefile: |
      top: a b c ; @echo $?
    files:
      top: {age: 10}
      mid: {age: 20}
      src: {age: 30}
      a: {age: 30}
      b: {age: 30}
      c: {age: 30}
    args: [-W, c, -W, a]
    expect:
      stdout: |
        a c
  - name: order-only-prerequisite-has-no-effect
    cites: [9.3/14, 9.3/15, 4.3/11, 9.2/8, 9.2/9, 4.2/15, 4.3/7]
    makefile: |
      top: | src ; @echo top
      other: src ; @echo other
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}, other: {age: 10}}
    args: [-W, src, top, other]
    expect:
      stdout: |
        make: 'top' is up to date.
        other
  - name: dot-slash-is-dropped
    basis: observed
    makefile: |
      top: mid ; @echo top from $?
      mid: src ; @echo mid; touch mid
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    args: [-W, ./mid]
    expect:
      stdout: |
        top from mid
  - name: not-passed-to-sub-make
    cites: [5.7.3/12, 9.8/116, 9.8/85, 4.2/15, 5.7.1/2]
    section: 5.7.3
    makefile: |
      all: ; @$(MAKE) -s top; echo done
      top: src ; @echo top
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    args: [-s, -W, src]
    expect:
      stdout: |
        done
