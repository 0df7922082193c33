section: 5.4.1
rule: >-
  `.WAIT` needs no rule and appears in no automatic variable.
since: 4.4
cases:
  - name: automatic-variables
    cites: [5.4.1/22, 10.5.3/21, 10.5.3/28, 10.5.3/31, 10.5.3/18, 10.5.3/26, 10.5.3/33, 4.3/5, 4.3/7, 10.5.3/20, 10.5.3/29, 4.3/2]
    makefile: |
      all: .WAIT a .WAIT b a .WAIT | c .WAIT d
      	@echo '[$<][$^][$+][$?][$|]'
      a b c d:
    expect:
      stdout: |
        [a][a b][a b a][a b][c d]
  - name: does-not-outdate-its-target
    cites: [5.4.1/14, 5.4.1/23, 4.2/15, 4.3/2]
    makefile: |
      all: out
      	@echo done
      out: a .WAIT .WAIT b .WAIT
      	@echo remade
    files:
      a: {age: 60}
      b: {age: 60}
      out: {age: 30}
    expect:
      stdout: |
        done
  - name: may-be-declared
    cites: [5.4.1/15, 5.4.1/22, 5.4.1/23, 10.5.3/12, 10.5.3/26, 4.3/2]
    makefile: |
      .WAIT:
      all: a .WAIT b
      	@echo $^
      a b:
      	@echo begin $@
      	@sh linger; echo end $@
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        begin a
        end a
        begin b
        end b
        a b
  - name: static-pattern-rule
    cites: [5.4.1/22, 5.4.1/23, 10.5.3/26, 4.12.1/6]
    makefile: |
      n.out: %.out: %.a .WAIT %.b
      	@echo $^
      n.a n.b:
    expect:
      stdout: |
        n.a n.b
  - name: its-own-rule-is-ignored
    rule: A rule for `.WAIT` draws warnings and is never run.
    basis: quirk
    note: The manual says that `.WAIT` should have neither prerequisites nor commands, and leaves open what happens if it has.
    makefile: |
      all: a .WAIT b
      a b c:
      	@echo $@
      .WAIT: c
      	@echo never
    expect:
      stdout: |
        a
        b
      stderr: |
        Makefile:4: .WAIT should not have prerequisites
        Makefile:4: .WAIT should not have commands
