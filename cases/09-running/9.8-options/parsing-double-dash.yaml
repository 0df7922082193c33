section: 9.8
rule: Options may come anywhere among the arguments, up to a `--`.
cases:
  - name: option-after-goal
    basis: observed
    makefile: |
      all: ; echo all $(v)
      -s: ; echo dashed
    args: [all, -s]
    expect:
      stdout: |
        all
  - name: dashed-goal
    basis: quirk
    note: The manual has no `--` and lets no goal start with a hyphen, so real makefiles have no such target.
    makefile: |
      all: ; echo all $(v)
      -s: ; echo dashed
    args: [--, -s]
    expect:
      stdout: |
        echo dashed
        dashed
  - name: assignment-after
    basis: observed
    makefile: |
      all: ; echo all $(v)
      -s: ; echo dashed
    args: [-s, --, v=1]
    expect:
      stdout: |
        all 1
  - name: as-the-value-of-an-option
    basis: quirk
    note: No real makefile is named `--`.
    makefile: |
      all: ; echo all $(v)
      -s: ; echo dashed
    files:
      --: |
        all: ; @echo odd
    args: [-f, --]
    expect:
      stdout: |
        odd
  - name: lone-dash-is-ignored
    basis: quirk
    note: A lone `-` means nothing to make, and no script passes one on purpose.
    makefile: |
      all: ; echo all $(v)
      -s: ; echo dashed
    args: [-s, "-"]
    expect:
      stdout: |
        all
