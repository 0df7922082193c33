section: 4.14
rule: Generated prerequisite lines are ordinary rules.
cases:
  - name: mention-keeps-a-file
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
