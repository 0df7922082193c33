section: B
rule: A target named twice in a rule with a recipe draws a message.
basis: observed
cases:
  - name: recipe-runs-once
    makefile: |
      widget widget: ; @echo $@
    expect:
      stdout: |
        widget
      stderr: |
        Makefile:1: target 'widget' given more than once in the same rule
      stderr_has: [widget]
