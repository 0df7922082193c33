section: 4.10
rule: A later recipe for a member of a group replaces the earlier one with a warning, and takes it out of that group.
cases:
  - name: joins-the-new-group
    cites: [4.10/27, 4.10/28, 4.10/29, 9.2/9, 4.3/2, 4.10/19]
    since: 4.3
    makefile: |
      a b &: ; @echo first
      b c &: ; @echo second
      all: b c
    args: [all, a]
    expect:
      stdout: |
        second
        first
      stderr: |
        Makefile:2: warning: overriding recipe for target 'b'
        Makefile:1: warning: ignoring old recipe for target 'b'
        Makefile:2: warning: overriding group membership for target 'b'

  - name: leaves-the-old-group
    cites: [4.10/27, 4.10/28, 4.10/29, 9.2/8, 4.3/2, 4.10/19]
    erratum: regrouped-target-stays
    note: The manual has a target that gets a new recipe removed from its old group. GNU make still counts it as made by the old group's recipe, and skips the new one.
    makefile: |
      a b &: ; @echo first
      b c &: ; @echo second
      all: a b
    args: [all]
    expect:
      stdout: |
        first
        second
      stderr: |
        Makefile:2: warning: overriding recipe for target 'b'
        Makefile:1: warning: ignoring old recipe for target 'b'
        Makefile:2: warning: overriding group membership for target 'b'
      any_order: true
    gnu:
      stdout: |
        first

  - name: independent-rule-takes-a-member
    cites: [4.10/27, 4.10/28, 4.10/29, 9.2/8, 4.3/2, 4.10/19]
    erratum: regrouped-target-stays
    note: The manual has a target that gets a new recipe removed from its old group. GNU make still counts the old group as made by the new recipe.
    makefile: |
      a b &: ; @echo group
      b: ; @echo alone
      all: b a
    args: [all]
    expect:
      stdout: |
        alone
        group
      stderr: |
        Makefile:2: warning: overriding recipe for target 'b'
        Makefile:1: warning: ignoring old recipe for target 'b'
      any_order: true
    gnu:
      stdout: |
        alone
