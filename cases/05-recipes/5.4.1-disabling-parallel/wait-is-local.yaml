section: 5.4.1
rule: >-
  `.WAIT` orders only the list in which it stands, and creates no prerequisite relation.
since: 4.4
cases:
  - name: right-side-alone
    cites: [5.4.1/15, 5.4.1/18, 9.2/8, 4.3/2]
    makefile: |
      all: a .WAIT b
      a:
      	@sh linger; echo a
      b:
      	@echo b
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    steps:
      - args: [-j2, b]
        expect:
          stdout: |
            b
      - args: [-j2]
        expect:
          stdout: |
            a
            b
  - name: other-list-is-parallel
    basis: observed
    makefile: |
      all: free ordered
      	@echo met
      ordered: a .WAIT b
      free: a b
      a:
      	@read x <p
      b:
      	@echo >p
    files:
      p: {fifo: true}
    args: [-j4]
    expect:
      stdout: |
        met
  - name: sibling-is-not-held-back
    cites: [5.4.1/15, 5.4.1/18, 5.4/3, 4.3/2]
    makefile: |
      all: ordered sibling
      ordered: a .WAIT b
      a:
      	@read x <p
      b:
      	@echo b
      sibling:
      	@sh linger; echo sibling; echo >p
    files:
      p: {fifo: true}
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        sibling
        b
  - name: right-side-is-not-outdated
    cites: [5.4.1/15, 5.4.1/20, 4.2/15, 10.5.3/12, 4.3/2]
    makefile: |
      all: a .WAIT b
      a b:
      	@echo $@; touch $@
    files:
      b: {age: 60}
    args: [-j2]
    expect:
      stdout: |
        a
    writes: [a]
