section: 6.11
rule: A target-specific `+=` adds to the nearest inherited value, and not to those that this one hides.
cases:
  - name: parent-hides-the-global
    basis: observed
    makefile: |
      v = global
      top: v = parent
      top: leaf
      leaf: v += own
      leaf: ; @echo $(v)
    expect:
      stdout: |
        parent own
