section: 4.5.1
rule: "`VPATH` is an ordinary variable, whose value after reading applies to every rule."
cases:
  - name: last-value-counts
    basis: observed
    makefile: |
      VPATH = one
      out: a ; @echo '$^'
      VPATH = $(later)
      later = two
    files:
      one/a: ""
      two/a: ""
    expect:
      stdout: |
        two/a

  - name: from-the-environment
    cites: [4.5.1/1, 6.10/2, 10.5.3/26, 4.5.4/4, 4.5.1/3]
    makefile: |
      out: a ; @echo '$^'
    files:
      lib/a: ""
    env: {VPATH: lib}
    expect:
      stdout: |
        lib/a

  - name: target-specific-value-is-not-used
    cites: [4.5.1/1, 6.11/5, 10.5.3/26, 4.5.1/3, 4.5.4/4]
    makefile: |
      VPATH = one
      out: VPATH = two
      out: a ; @echo '$^'
    files:
      one/a: ""
      two/a: ""
    expect:
      stdout: |
        one/a

  - name: not-used-by-the-wildcard-function
    cites: [4.5.1/3, 4.4.3/4, 4.4.3/5, 10.5.3/26, 4.5.4/4]
    makefile: |
      VPATH = lib
      out: a ; @echo '$^ [$(wildcard a)]'
    files:
      lib/a: ""
    expect:
      stdout: |
        lib/a []
