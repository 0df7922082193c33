section: 9.8
rule: A load limit holds back a recipe only while others are running, and -l alone removes the limit.
cases:
  - name: short-l
    cites: [9.8/57, 5.4/19, 10.5.3/12]
    makefile: |
      all: a b
      a b: ; @echo $@
    args: [-l, 0.5]
    expect:
      stdout: |
        a
        b
      any_order: true
  - name: short-l-joined
    basis: observed
    makefile: |
      all: a b
      a b: ; @echo $@
    args: [-l0.5]
    expect:
      stdout: |
        a
        b
  - name: load-average
    cites: [9.8/57, 5.4/19, 10.5.3/12]
    makefile: |
      all: a b
      a b: ; @echo $@
    args: [--load-average=0.5]
    expect:
      stdout: |
        a
        b
      any_order: true
  - name: max-load
    cites: [9.8/57, 5.4/19, 10.5.3/12]
    makefile: |
      all: a b
      a b: ; @echo $@
    args: [--max-load=0.5]
    expect:
      stdout: |
        a
        b
      any_order: true
  - name: max-load-separate
    basis: observed
    makefile: |
      all: a b
      a b: ; @echo $@
    args: [--max-load, 0.5]
    expect:
      stdout: |
        a
        b
  - name: zero-serializes
    cites: [9.8/57, 5.4/3]
    makefile: |
      all: a b c
      a b c:
      	@mkdir lock
      	@echo ran
      	@true
      	@true
      	@true
      	@true
      	@rmdir lock
    args: [-j3, -l, 0]
    expect:
      stdout: |
        ran
        ran
        ran
  - name: removed-without-argument
    cites: [9.8/46, 9.8/58]
    makefile: |
      all: a b ; @echo met
      a: ; @echo >pipe
      b: ; @read x <pipe
    files: {pipe: {fifo: true}}
    args: [-j2, -l, 0, -l]
    expect:
      stdout: |
        met
  - name: word-after-is-a-goal
    cites: [5.4/18, 9.8/58, 9.2/8, 10.5.3/12]
    makefile: |
      all: a b
      a b: ; @echo $@
    args: [-l, b]
    expect:
      stdout: |
        b
