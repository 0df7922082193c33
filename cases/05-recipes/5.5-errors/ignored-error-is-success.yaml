section: 5.5
rule: An ignored error counts as success, except for a message with the status.
cases:
  - name: message-has-the-status
    cites: [5.5/7, 5.5/14, 4.3/2]
    makefile: |
      all: dep
      	@echo top
      dep:
      	-@exit 93
    expect:
      stdout: |
        top
      stderr: |
        make: [Makefile:4: dep] Error 93 (ignored)
      stderr_has: [93]
  - name: dependent-is-remade
    cites: [5.5/7, 5.5/14, 4.2/15, 4.3/2]
    makefile: |
      out: dep
      	@cp dep out
      dep:
      	-@echo new >dep; exit 37
    files:
      out: {age: 60}
    expect:
      stderr: |
        make: [Makefile:4: dep] Error 37 (ignored)
      files: {out: "new\n"}
    writes: [dep]
  - name: message-under-silent-option
    cites: [5.5/14, 5.2/9, 5.5/7]
    erratum: silent-hides-ignored-error
    note: >-
      The manual has an ignored error reported with its status, and has -s act like an `@` on each line
      (5.2). GNU make drops the report under -s.
    makefile: |
      all:
      	-exit 93
      	echo next
    args: [-s]
    expect:
      stdout: |
        next
      stderr: |
        make: [Makefile:2: all] Error 93 (ignored)
      stderr_has: [93]
    gnu:
      stderr: ""
      stderr_has: []
