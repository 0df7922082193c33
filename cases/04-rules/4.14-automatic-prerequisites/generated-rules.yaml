section: 4.14
rule: Generated prerequisite lines are ordinary rules.
cases:
  - name: mention-keeps-a-file
    cites: [4.14/11, 4.14/12, 10.4/15, 10.4/17, 10.5.3/12, 10.5.3/18, 10.5.1/8, 3.3/1, 9.2/8, 4.3/2, 10.4/6, 10.4/7, 10.4/20]
    makefile: |
      %.out: %.mid ; @cp $< $@
      %.mid: %.in ; @cp $< $@
      include a.d
    files:
      a.d: |
        a.mid: a.in
      a.in: ""
      b.in: ""
    args: [a.out, b.out]
    expect:
      stdout: |
        rm {{any}}b.mid
      files:
        a.mid: ""
      absent: [b.mid]
    writes: [a.out, b.out]

  - name: early-include-takes-the-default-goal
    cites: [4.14/32, 10.5.3/12, 10.5.1/8, 3.3/1, 4/4, 4.11/15]
    makefile: |
      include a.d
      all: ; @echo all
      %.out: ; @echo $@
    files:
      a.d: |
        a.out: part
      part: ""
    expect:
      stdout: |
        a.out

  - name: deleted-header-needs-an-empty-rule
    cites: [4.7/1, 4.7/2, B/19, 3.3/1, 9.6/10, 4.11/2, 3.1.1/8]
    makefile: |
      a.out: ; @echo build
      include a.d
    files:
      a.d: |
        a.out: \
         gone.h
      a.out: ""
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'gone.h', needed by 'a.out'.  Stop.
          status: 2
          stderr_has: [gone.h]
      - files:
          a.d: |
            a.out: \
             gone.h
            gone.h:
        expect:
          stdout: |
            build
