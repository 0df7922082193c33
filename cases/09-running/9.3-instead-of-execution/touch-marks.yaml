section: 9.3
rule: Under -t each stale target is touched and reported, and its recipe is not run.
cases:
  - name: keeps-contents
    cites: [9.3/9, 9.3/10, 9.3/18, 9.3/19, 4.2/15, 4.3/2, 4.3/4]
    makefile: |
      top: mid ; echo new >top
      mid: src ; echo new >mid
    files:
      src: {age: 30}
      top:
        text: |
          kept
        age: 50
      mid:
        text: |
          also kept
        age: 60
    args: [-t]
    expect:
      stdout: |
        touch mid
        touch top
      files:
        top: |
          kept
        mid: |
          also kept
    writes: [mid, top]
  - name: later-run-has-no-work
    cites: [9.3/9, 9.3/19, 9.8/106, 4.2/15, 9.3/18]
    makefile: |
      top: mid ; echo new >top
      mid: src ; echo new >mid
    files: {src: {age: 30}, top: {age: 50}, mid: {age: 20}}
    steps:
      - args: [-t]
        expect:
          stdout: |
            touch top
        writes: [top]
      - expect:
          stdout: |
            make: 'top' is up to date.
  - name: creates-missing-files
    cites: [9.3/18, 9.3/19, 4.3/2]
    makefile: |
      top: mid ; echo new >top
      mid: src ; echo new >mid
    files: {src: {age: 30}}
    args: [-t]
    expect:
      stdout: |
        touch mid
        touch top
      files: {top: "", mid: ""}
  - name: target-without-recipe-is-left
    basis: observed
    note: The manual does not say whether a missing target without a recipe needs to be remade. Users of `make -t` rely on getting no file named `all`.
    makefile: |
      all: part
      part: ; echo no
    files: {src: {age: 30}}
    args: [-t]
    expect:
      stdout: |
        touch part
      absent: [all]
    writes: [part]
  - name: missing-directory
    basis: observed
    makefile: |
      gone/out: ; mkdir gone
    files: {src: {age: 30}}
    args: [-t]
    expect:
      stdout: |
        touch gone/out
      stderr: |
        make: touch: open: gone/out: No such file or directory
      status: 2
      stderr_has: [gone/out]
  - name: pattern-rule-target
    cites: [9.3/18, 9.3/19, 10.5.1/8, 9.2/8]
    makefile: |
      %.up: %.low ; false
    files: {src: {age: 30}, n.low: ""}
    args: [-t, n.up]
    expect:
      stdout: |
        touch n.up
      files: {n.up: ""}
