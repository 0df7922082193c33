section: 9.3
rule: Under -n a line that starts with `+` or refers to MAKE is run, and the other lines of its recipe are not.
cases:
  - name: plus
    cites: [9.3/17, 9.3/26, 9.3/27, 9.3/28]
    makefile: |
      all:
      	echo a >a
      	+echo b >b
      	echo c >c
    files:
      sub.mk: |
        s: ; @echo sub >made
    args: [-n]
    expect:
      stdout: |
        echo a >a
        echo b >b
        echo c >c
      files:
        b: |
          b
      absent: [a, c]
  - name: make-in-parentheses
    cites: [9.3/6, 9.3/26, 9.3/5, 5.7.1/2]
    makefile: |
      all: ; : $(MAKE); echo ran
    files:
      sub.mk: |
        s: ; @echo sub >made
    args: [-n]
    expect:
      stdout: |
        : {{make}}; echo ran
        ran
  - name: make-in-braces
    cites: [9.3/26, 9.3/5, 5.1.1/3, 5.7.1/2, 5.1.1/5, 5.1.1/7]
    since: 3.82
    makefile: |
      all:
      	echo ran; \
      	: ${MAKE}
    files:
      sub.mk: |
        s: ; @echo sub >made
    args: [-n]
    expect:
      stdout: |
        echo ran; \
        : {{make}}
        ran
  - name: indirect-reference-is-not-run
    cites: [5.7.1/7, 9.3/5, 8.8/8, 5.7.1/2]
    section: 5.7.1
    rule: Under `-n`, a line that reaches `MAKE` only through `call` is not run.
    makefile: |
      descend = : $(MAKE) $(1); echo ran
      all: ; $(call descend,goal)
    args: [-n]
    expect:
      stdout: |
        : {{make}} goal; echo ran
  - name: sub-make-is-dry-too
    cites: [9.3/26, 5.7.1/15, 9.3/5, 3.2/10, 5.7.1/2, 5.2/7]
    makefile: |
      all: ; $(MAKE) -f sub.mk
    files:
      sub.mk: |
        s: ; @echo sub >made
    args: [-n]
    expect:
      stdout: |
        {{make}} -f sub.mk
        make[1]: Entering directory '{{dir}}'
        echo sub >made
        make[1]: Leaving directory '{{dir}}'
      absent: [made]
  - name: plus-from-a-variable
    basis: observed
    makefile: |
      p = +
      all: ; $(p)echo ran
    files:
      sub.mk: |
        s: ; @echo sub >made
    args: [-n]
    expect:
      stdout: |
        echo ran
        ran
  - name: forced-failure-is-an-error
    cites: [9.3/26, 9.6/1, 9.3/5, 5.5/3, 9/8]
    makefile: |
      all: ; +exit 3
    files:
      sub.mk: |
        s: ; @echo sub >made
    args: [-n]
    expect:
      stdout: |
        exit 3
      stderr: |
        make: *** [Makefile:1: all] Error 3
      status: 2
