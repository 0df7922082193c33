section: 5.4
rule: With `-j`, recipes overlap wherever no prerequisite relation orders them.
cases:
  - name: goals
    note: The manual orders goals only where it describes a serial run.
    basis: observed
    makefile: |
      a:
      	@read x <p; echo a
      b:
      	@echo b; echo >p
    files:
      p: {fifo: true}
    args: [-j2, a, b]
    expect:
      stdout: |
        b
        a
  - name: different-depths
    cites: [5.4/3, 5.4/6, 4.3/2]
    makefile: |
      all: left right
      left: deep
      deep:
      	@read x <p; echo deep
      right: near
      	@echo right; echo >p
      near:
      	@echo near
    files:
      p: {fifo: true}
    args: [-j3]
    expect:
      stdout: |
        near
        right
        deep
  - name: pattern-rule-instances
    cites: [5.4/3, 5.4/6, 10.5.3/18, 4.3/2, 10.5.1/10]
    makefile: |
      all: a.out b.out
      	@echo met
      %.out: %.sh
      	@sh $<
    files:
      a.sh: |
        read x <p
      b.sh: |
        echo >p
      p: {fifo: true}
    args: [-j2]
    expect:
      stdout: |
        met
  - name: order-only-beside-normal
    cites: [5.4/3, 5.4/6, 4.3/5, 4.3/7, 4.3/2]
    makefile: |
      all: a | b
      	@echo met
      a:
      	@read x <p
      b:
      	@echo >p
    files:
      p: {fifo: true}
    args: [-j2]
    expect:
      stdout: |
        met
  - name: included-makefiles
    cites: [3.5/4, 3.5/6, 10.5.3/12, 5.4/3, 3.3/1, 3.3/22, 3.5/5, 3.3/25]
    section: 3.5
    makefile: |
      all:
      	@echo $(a) $(b)
      -include a.mk b.mk
      a.mk:
      	@read x <p; echo a = one >$@
      b.mk:
      	@echo >p; echo b = two >$@
    files:
      p: {fifo: true}
    args: [-j2]
    expect:
      stdout: |
        one two
    writes: [a.mk, b.mk]
