section: 9.8
rule: The text of -E is read as makefile syntax after the built-in definitions and before any makefile.
cases:
  - name: short-E
    cites: [9.8/34, 9.8/36, 6.6/3]
    since: 4.3
    makefile: |
      v += file
      all: ; @echo $(v)
    args: [-E, v=first]
    expect:
      stdout: |
        first file
  - name: short-E-joined
    basis: observed
    since: 4.3
    makefile: |
      v += file
      all: ; @echo $(v)
    args: [-Ev=first]
    expect:
      stdout: |
        first file
  - name: eval
    cites: [9.8/34, 9.8/36, 6.6/3]
    since: 3.82
    makefile: |
      v += file
      all: ; @echo $(v)
    args: [--eval=v=first]
    expect:
      stdout: |
        first file
  - name: eval-separate
    basis: observed
    since: 3.82
    makefile: |
      v += file
      all: ; @echo $(v)
    args: [--eval, v=first]
    expect:
      stdout: |
        first file
  - name: several-in-order
    since: 3.82
    basis: observed
    makefile: |
      v += file
      all: ; @echo $(v)
    args: [--eval=v=1, --eval=v+=2]
    expect:
      stdout: |
        1 2 file
  - name: sees-built-in-variables
    cites: [9.8/34, 9.8/36, 6.6/3, 8.4/8, 10.3/36, 6.2.2/4, 6.6/9, 8.4/6]
    since: 3.82
    makefile: |
      v += file
      all: ; @echo $(v)
    args: ["--eval=v:=$(if $(RM),known)"]
    expect:
      stdout: |
        known file
  - name: rule-becomes-default-goal
    basis: observed
    note: The manual takes the default goal from the makefile, and does not say whether the text of `--eval` counts.
    since: 3.82
    makefile: |
      v += file
      all: ; @echo $(v)
    args: ["--eval=early: ; @echo early"]
    expect:
      stdout: |
        early
  - name: without-a-makefile
    cites: [9.8/34, 9.8/35, 8.10/3, 2.3/1, 3.5/22]
    since: 3.82
    args: ["--eval=only: ; @echo only"]
    expect:
      stdout: |
        only
  - name: goal-without-a-makefile
    cites: [9.8/34, 9.8/35, 9.2/8]
    since: 3.82
    args: ["--eval=only: ; @echo only", only]
    expect:
      stdout: |
        only
  - name: passed-to-sub-make
    cites: [9.8/34, 5.7.3/1, 5.7.3/5, 5.7.3/7, 10.5.3/12, 9.8/85, 9.2/8, 5.7.1/2]
    since: 3.82
    rule: A rule that `--eval` gives also exists in a sub-make.
    makefile: |
      all: ; @$(MAKE) show
    args: [-s, "--eval=show: ; @echo '$@  made'", all]
    expect:
      stdout: |
        show  made
  - name: sees-argument-variables
    since: 3.82
    basis: observed
    makefile: |
      v += file
      all: ; @echo $(v)
    args: ["--eval=v:=$(w)", w=arg]
    expect:
      stdout: |
        arg file
