section: 5.5
rule: >-
  What becomes of a target whose recipe fails does not depend on the order of the run.
cites: [5.6/1, 5.6/2, 3.5/5, 10.5.3/12, 3.3/25, 3.3/1, 3.3/22]
cases:
  - name: signal-deletes-a-half-made-makefile
    rule: A signal deletes an included makefile that its recipe has begun to write.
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
