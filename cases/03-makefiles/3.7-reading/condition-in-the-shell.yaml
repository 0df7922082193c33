section: 3.7
rule: A test of an automatic variable works in the recipe, where the shell decides it.
cites: [3.7/18, 3.7/20, 10.5.3/12, 9.2/9, 4.10/4]
cases:
  - name: each-target-takes-its-branch
    makefile: |
      one two: ; @if test $@ = one; then echo first; else echo other; fi
    args: [one, two]
    expect:
      stdout: |
        first
        other
