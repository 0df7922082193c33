section: B
rule: A group of targets needs a recipe, and a target can be in only one group.
cites: [4.10/28, 4.10/18, 9.2/5]
cases:
  - name: no-recipe
    basis: observed
    since: 4.3
    makefile: |
      a b &:
    steps:
      - expect:
          stderr: |
            Makefile:1: *** grouped targets must provide a recipe.  Stop.
          status: 2
      - makefile: |
          a b &: ; @echo ran
        expect:
          stdout: |
            ran

  - name: two-groups
    makefile: |
      widget a &: ; @echo old
      widget b &: ; @echo new
    expect:
      stdout: |
        new
      stderr: |
        Makefile:2: warning: overriding recipe for target 'widget'
        Makefile:1: warning: ignoring old recipe for target 'widget'
        Makefile:2: warning: overriding group membership for target 'widget'
      stderr_has: [widget]
