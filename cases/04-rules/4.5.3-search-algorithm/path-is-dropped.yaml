section: 4.5.3
rule: A target that is found by search and is out of date is rebuilt under the name in the makefile.
cases:
  - name: rebuilt-locally
    cites: [4.5.3/2, 4.5.3/10, 4.5.3/11, 4.5.4/8, 10.5.3/12, 10.5.3/26, 4.5.1/3, 4.2/15, 5.2/1, 4.3/2]
    makefile: |
      VPATH = cache
      top: mid ; @echo 'top from $^'
      mid: low ; cp $< $@
    files:
      cache/mid: {text: stale, age: 20}
      cache/low: {text: fresh, age: 10}
    expect:
      stdout: |
        cp cache/low mid
        top from mid
      files:
        mid: "fresh"
        cache/mid: "stale"

  - name: each-target-on-its-own
    cites: [4.5.3/1, 4.5.3/8, 4.5.3/10, 10.5.3/12, 10.5.3/26, 10.5.1/8, 4.5.2/16, 10.5.3/31, 4.2/15, 5.2/1, 4.3/2]
    makefile: |
      vpath %.out cache
      top: a.out b.out ; @echo '$^'
      %.out: %.in ; touch $@
    files:
      cache/a.out: {age: 20}
      cache/b.out: {age: 20}
      a.in: {age: 30}
      b.in: {age: 10}
    expect:
      stdout: |
        touch b.out
        cache/a.out b.out
    writes: [b.out]

  - name: stale-through-a-deeper-change
    cites: [4.5.3/6, 4.5.3/7, 4.5.3/10, 10.5.3/12, 4.5.1/3, 4.2/15, 5.2/1]
    makefile: |
      VPATH = cache
      top: mid ; touch $@
      mid: low ; touch $@
    files:
      cache/top: {age: 20}
      cache/mid: {age: 30}
      cache/low: {age: 10}
    expect:
      stdout: |
        touch mid
        touch top
    writes: [mid, top]

  - name: recipes-for-both-names
    cites: [4.5.3/10, 4.5.3/11, 10.5.3/12, 10.5.3/26, 4.5.1/3, 4.2/15, 4.3/2]
    erratum: found-target-not-rebuilt-locally
    note: The manual rebuilds an out-of-date target under the name in the makefile, never where directory search found it. GNU make rebuilds it there if the makefile has a rule for that path too.
    makefile: |
      VPATH = cache
      top: mid ; @echo 'top from $^'
      mid: low ; @echo 'short rule for $@'
      cache/mid: low ; @echo 'long rule for $@'
    files:
      cache/mid: {age: 20}
      low: {age: 10}
    expect:
      stdout: |
        short rule for mid
        top from mid
    gnu:
      stdout: |
        long rule for cache/mid
        top from cache/mid
      stderr: |
        Makefile:3: Recipe was specified for file 'mid' at Makefile:3,
        Makefile:3: but 'mid' is now considered the same file as 'cache/mid'.
        Makefile:3: Recipe for 'mid' will be ignored in favor of the one for 'cache/mid'.
