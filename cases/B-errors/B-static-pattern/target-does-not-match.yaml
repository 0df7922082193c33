section: B
rule: >-
  A target that does not match the target pattern draws a warning, and gets the recipe without the
  prerequisites.
basis: observed
cases:
  - name: recipe-still-runs
    makefile: |
      widget: %.x: %.y ; @echo '$@ [$^]'
    expect:
      stdout: |
        widget []
      stderr: |
        Makefile:1: target 'widget' doesn't match the target pattern
      stderr_has: [widget]
