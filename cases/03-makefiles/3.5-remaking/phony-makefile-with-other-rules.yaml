section: 3.5
rule: A makefile that is marked phony is not remade, whatever kind of rule it has.
since: 4.4
cases:
  - name: double-colon-rule-with-a-prerequisite
    cites: [3.5/16, 3.3/1, 4.9/2]
    makefile: |
      all: ; @echo '[$(x)]'
      include conf.mk
      .PHONY: conf.mk
      conf.mk:: conf.in ; @echo remaking
    files:
      conf.mk: {age: 20, text: "x = old\n"}
      conf.in: {age: 10, text: ""}
    expect:
      stdout: |
        [old]

  - name: is-a-goal-under-question
    cites: [3.5/16, 4.6/10, 9.3/12, 9/9, 4/4, 3.3/1, 4/5, 8.13/12]
    rule: Under `-q`, the recipe of a phony makefile does not run, and as a goal it is out of date.
    makefile: |
      include conf.mk
      .PHONY: conf.mk
      conf.mk: ; @echo remaking
      $(info read)
    files:
      conf.mk: ""
    args: [-q]
    expect:
      stdout: |
        read
      status: 1
