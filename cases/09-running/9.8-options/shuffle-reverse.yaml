section: 9.8
rule: With --shuffle=reverse goals and prerequisites are made in reverse order, and automatic variables keep the written order.
since: 4.4
cases:
  - name: prerequisites
    basis: observed
    makefile: |
      all: a b c ; @echo $< / $^ / $+ / $?
      a b c: ; @echo $@
    args: [--shuffle=reverse]
    expect:
      stdout: |
        c
        b
        a
        a / a b c / a b c / a b c
  - name: goals
    cites: [9.8/100, 10.5.3/12, 9.2/8]
    makefile: |
      all: a b c ; @echo $< / $^ / $+ / $?
      a b c: ; @echo $@
    args: [--shuffle=reverse, a, b, c]
    expect:
      stdout: |
        c
        b
        a
  - name: dependencies-still-hold
    cites: [9.8/91, 9.8/100, 10.5.3/12, 4.3/2, 4.11/2]
    makefile: |
      all: a b
      b: a
      a b: ; @echo $@; touch $@
    args: [--shuffle=reverse]
    expect:
      stdout: |
        a
        b
    writes: [a, b]
  - name: pattern-rule
    cites: [9.8/92, 9.8/100, 10.5.3/31, 10.5.3/12, 10.5.3/26, 10.5.1/8, 9.2/8]
    makefile: |
      %.up: %.a %.b ; @echo $^
      n.a n.b: ; @echo $@
    args: [--shuffle=reverse, n.up]
    expect:
      stdout: |
        n.b
        n.a
        n.a n.b
  - name: sub-make
    cites: [9.8/100, 5.7.3/1, 5.7.3/5, 10.5.3/12, 9.8/85, 5.7.1/2, 5.7.3/7]
    makefile: |
      top: ; @$(MAKE) a b
      a b: ; @echo $@
    args: [-s, --shuffle=reverse]
    expect:
      stdout: |
        b
        a
  - name: mode-in-error-message
    basis: observed
    makefile: |
      all: ; @echo ran; exit 1
    args: [--shuffle=reverse]
    expect:
      stdout: |
        ran
      stderr: |
        make: *** [Makefile:1: all] Error 1 shuffle=reverse
      status: 2
