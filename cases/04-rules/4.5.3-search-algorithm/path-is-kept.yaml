section: 4.5.3
rule: A target that is found by search and is up to date is used where it was found.
cases:
  - name: current-target
    cites: [4.5.3/4, 4.5.3/5, 4.5.3/8, 4.5.3/9, 10.5.3/26, 4.2/15]
    makefile: |
      VPATH = cache
      top: mid ; @echo 'top from $^'
      mid: low ; @echo mid
    files:
      cache/mid: {age: 10}
      low: {age: 20}
    expect:
      stdout: |
        top from cache/mid

  - name: prerequisites-are-searched-in-turn
    cites: [4.5.3/6, 4.5.3/8, 4.5.1/7, 10.5.3/26, 4.2/15, 4.5.1/3, 4.5.1/6]
    makefile: |
      VPATH = one two
      top: mid ; @echo 'top from $^'
      mid: low ; @echo mid
    files:
      two/mid: {age: 10}
      one/low: {age: 20}
      two/low: ""
    expect:
      stdout: |
        top from two/mid

  - name: rule-for-the-found-path
    basis: observed
    makefile: |
      VPATH = cache
      top: mid ; @echo 'top from $^'
      cache/mid: low ; @echo 'remake $@'
    files:
      cache/mid: {age: 20}
      low: {age: 10}
    expect:
      stdout: |
        remake cache/mid
        top from cache/mid

  - name: target-named-only-in-the-makefile
    since: 3.82
    basis: observed
    makefile: |
      VPATH = cache
      top: mid ; @echo 'top from $^'
      cache/mid: ; @echo 'make $@'
    expect:
      stdout: |
        make cache/mid
        top from cache/mid
