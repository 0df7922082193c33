section: 4.5.3
rule: An out-of-date target that is found in a folder of `GPATH` is rebuilt there.
cases:
  - name: rebuilt-in-place
    cites: [4.5.3/15, 4.5.3/17, 4.5.3/18, 10.5.3/12, 10.5.3/26, 4.5.1/3, 4.2/15, 5.2/1, 4.3/2]
    makefile: |
      VPATH = cache
      GPATH = cache
      top: mid ; @echo 'top from $^'
      mid: low ; touch $@
    files:
      cache/mid: {age: 20}
      low: {age: 10}
    expect:
      stdout: |
        touch cache/mid
        top from cache/mid
      absent: [mid]
    writes: [cache/mid]

  - name: only-the-listed-folders
    cites: [4.5.3/10, 4.5.3/16, 4.5.3/17, 4.5.3/18, 10.5.3/12, 4.5.2/16, 4.2/15, 4.3/2, 4.10/4, 4.5.2/5]
    makefile: |
      vpath %.t one two three four
      GPATH = one:two four
      all: a.t b.t c.t d.t
      a.t b.t c.t d.t: low ; @echo $@
    files:
      one/a.t: {age: 20}
      two/b.t: {age: 20}
      three/c.t: {age: 20}
      four/d.t: {age: 20}
      low: ""
    expect:
      stdout: |
        one/a.t
        two/b.t
        c.t
        four/d.t
      any_order: true

  - name: is-no-search-path
    cites: [4.5.3/17, 4.2/15, 10.5.3/12, 4.5.1/3]
    makefile: |
      GPATH = cache
      mid: low ; @echo $@
    files:
      cache/mid: {age: 20}
      low: ""
    expect:
      stdout: |
        mid

  - name: missing-target-is-made-locally
    cites: [4.5.3/11, 4.5.3/17, 10.5.3/12, 4.5.1/3]
    makefile: |
      VPATH = cache
      GPATH = cache
      mid: ; @echo $@
    files:
      cache: {dir: true}
    expect:
      stdout: |
        mid
