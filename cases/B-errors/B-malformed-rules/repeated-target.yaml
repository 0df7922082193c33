section: B
rule: A target named twice in a rule with a recipe draws a message.
cites: [4.10/4, 4.11/4, 4.11/5, 10.5.3/12]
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
