section: 9.8
rule: Options may come anywhere among the arguments, up to a `--`.
basis: observed
cases:
  - name: option-after-goal
    makefile: |
      all: ; echo all $(v)
      -s: ; echo dashed
    args: [all, -s]
    expect:
      stdout: |
        all
  - name: dashed-goal
    makefile: |
      all: ; echo all $(v)
      -s: ; echo dashed
    args: [--, -s]
    expect:
      stdout: |
        echo dashed
        dashed
  - name: assignment-after
    makefile: |
      all: ; echo all $(v)
      -s: ; echo dashed
    args: [-s, --, v=1]
    expect:
      stdout: |
        all 1
  - name: as-the-value-of-an-option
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
    makefile: |
      all: ; echo all $(v)
      -s: ; echo dashed
    args: [-s, "-"]
    expect:
      stdout: |
        all
