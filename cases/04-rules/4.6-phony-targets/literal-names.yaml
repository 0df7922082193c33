section: 4.6
rule: A `%` in a prerequisite of `.PHONY` is a plain character.
cites: [4.6/11, 10.5.3/12, 10.5.1/8, 4.2/15, 4.3/2]
cases:
  - name: no-pattern
    makefile: |
      .PHONY: run-%
      all: run-a run-b
      run-%: ; @echo $@
    files:
      run-a: ""
    expect:
      stdout: |
        run-b

  - name: names-the-file-with-a-percent
    basis: quirk
    note: No real makefile has a phony target with a `%` in its name.
    since: 4.0
    makefile: |
      .PHONY: run-%
      run-\%: ; @echo '$@'
    files:
      "run-%": ""
    args: ["run-%"]
    expect:
      stdout: |
        run-%
