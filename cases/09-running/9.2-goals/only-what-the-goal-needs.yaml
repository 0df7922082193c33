section: 9.2
rule: Make updates the goals and what they depend on, and nothing else.
cases:
  - name: one-of-several-programs
    cites: [9.2/1, 9.2/2, 9.2/17, 9.2/19, 10.5.3/12, 4.3/2]
    makefile: |
      all: one two
      one: one.part ; @echo $@
      two: two.part ; @echo $@
      one.part: base ; @echo $@
      two.part base debug: ; @echo $@
    args: [one]
    expect:
      stdout: |
        base
        one.part
        one
  - name: file-outside-the-default-goal
    cites: [9.2/20, 9.2/21, 10.5.3/12, 9.2/8]
    makefile: |
      all: one two
      one: one.part ; @echo $@
      two: two.part ; @echo $@
      one.part: base ; @echo $@
      two.part base debug: ; @echo $@
    args: [debug]
    expect:
      stdout: |
        debug
  - name: phony-goal-only-on-request
    cites: [9.2/22, 9.2/24, 10.5.3/12, 9.2/8, 9.2/3]
    makefile: |
      out: ; @touch $@
      .PHONY: clean
      clean: ; @rm out
    steps:
      - expect:
          files: {out: ""}
      - args: [clean]
        expect:
          absent: [out]
  - name: goal-after-a-restart
    cites: [9.2/9, 9.2/12, 3.5/6, 10.5.3/12, 9.2/8, 3.3/1, 3.3/22, 3.5/5]
    rule: The goals and their order are the same after a restart.
    makefile: |
      include gen.mk
      a b: ; @echo $@ of $(MAKECMDGOALS)
      gen.mk: ; @touch $@
    args: [b, a]
    expect:
      stdout: |
        b of b a
        a of b a
    writes: [gen.mk]
  - name: extra-words-as-goals
    cites: [9.2/9, 9.2/12, 10.6/3, 10.5.3/12, 8.2/36, 9.2/8]
    rule: A recipe can read the later goals, while a last-resort rule swallows them.
    makefile: |
      run: ; @echo $(filter-out $@,$(MAKECMDGOALS))
      %:: ; @:
    args: [run, one, two]
    expect:
      stdout: |
        one two
