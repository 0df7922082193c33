section: 4.9
rule: The recipe of `.DEFAULT` makes any target that has no rule.
cases:
  - name: prerequisites-and-goals
    cites: [4.9/6, 4.9/7, 10.5.3/12, 9.2/8]
    makefile: |
      all: a b
      .DEFAULT: ; @echo 'default $@'
    args: [all, c]
    expect:
      stdout: |
        default a
        default b
        default c
      any_order: true

  - name: not-for-a-target-of-any-rule
    cites: [4.9/6, 10.6/8, 10.5.3/12, 4.3/2, 10.5.1/8, 4.9/7]
    makefile: |
      all: bare a.t other
      bare:
      %.t: ; @echo 'pattern $@'
      .DEFAULT: ; @echo 'default $@'
    expect:
      stdout: |
        pattern a.t
        default other
      any_order: true

  - name: not-for-an-existing-file
    cites: [10.8/27, 10.8/28, 4.2/15, 2.2/18, 10.5.3/12]
    note: '10.8 gives the file the recipe of `.DEFAULT`, and a file that exists and has no prerequisites is not out of date.'
    makefile: |
      all: here gone
      .DEFAULT: ; @echo 'default $@'
    files:
      here: ""
    expect:
      stdout: |
        default gone
