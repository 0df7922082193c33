section: 5.5
rule: >-
  What becomes of a target whose recipe fails does not depend on the order of the run.
cases:
  - name: signal-deletes-a-half-made-makefile
    section: 5.6
    makefile: |
      all: ; @echo all
      -include v.mk
      v.mk: ; @touch $@; touch ready; read line <gate
    files: {gate: {fifo: true}}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [v.mk]
