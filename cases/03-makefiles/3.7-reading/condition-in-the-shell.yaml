section: 3.7
rule: A test of an automatic variable works in the recipe, where the shell decides it.
cases:
  - name: each-target-takes-its-branch
    cites: [3.7/18, 3.7/20]
    makefile: |
      one two: ; @if test $@ = one; then echo first; else echo other; fi
    args: [one, two]
    expect:
      stdout: |
        first
        other
