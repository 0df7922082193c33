section: 9.8
rule: The -S option cancels an earlier or inherited -k.
cases:
  - name: short-S
    cites: [9.8/86, 9.6/2, 9.8/56, 9.2/8, 9.2/9, 5.5/3, 9/7, 9/8]
    makefile: |
      bad: ; @echo bad; exit 1
      good: ; @echo good
    args: [-k, -S, bad, good]
    expect:
      stdout: |
        bad
      stderr: |
        make: *** [Makefile:1: bad] Error 1
      status: 2
  - name: no-keep-going
    cites: [9.8/86, 9.6/2, 9.8/56, 9.2/8, 9.2/9, 5.5/3, 9/7, 9/8]
    makefile: |
      bad: ; @echo bad; exit 1
      good: ; @echo good
    args: [-k, --no-keep-going, bad, good]
    expect:
      stdout: |
        bad
      stderr: |
        make: *** [Makefile:1: bad] Error 1
      status: 2
  - name: stop
    cites: [9.8/86, 9.6/2, 9.8/56, 9.2/8, 9.2/9, 5.5/3, 9/7, 9/8]
    makefile: |
      bad: ; @echo bad; exit 1
      good: ; @echo good
    args: [-k, --stop, bad, good]
    expect:
      stdout: |
        bad
      stderr: |
        make: *** [Makefile:1: bad] Error 1
      status: 2
  - name: from-the-environment
    cites: [9.8/86, 9.8/87, 9.6/1, 9.2/8, 9.2/9, 5.5/3, 9/8, 5.7.3/36, 9.6/2]
    makefile: |
      bad: ; @echo bad; exit 1
      good: ; @echo good
    env: {MAKEFLAGS: k}
    args: [-S, bad, good]
    expect:
      stdout: |
        bad
      stderr: |
        make: *** [Makefile:1: bad] Error 1
      status: 2
  - name: later-k-wins
    basis: observed
    makefile: |
      all: bad good
      bad: ; @echo bad; exit 1
      good: ; @echo good
    args: [-Sk]
    expect:
      stdout: |
        bad
        good
      stderr: |
        make: *** [Makefile:2: bad] Error 1
        make: Target 'all' not remade because of errors.
      status: 2
  - name: in-a-sub-make
    basis: observed
    makefile: |
      top: ; @$(MAKE) -S middle
      bad: ; @echo bad; exit 1
      good: ; @echo good
      middle: ; @$(MAKE) bad good
    args: [-sk]
    expect:
      stdout: |
        bad
      stderr: |
        make[2]: *** [Makefile:2: bad] Error 1
        make[1]: *** [Makefile:4: middle] Error 2
        make: *** [Makefile:1: top] Error 2
      status: 2
