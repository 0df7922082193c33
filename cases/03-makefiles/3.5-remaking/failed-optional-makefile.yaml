section: 3.5
rule: The failure of an optional makefile is passed over, but does not hide an error of the goals.
cases:
  - name: goal-needs-the-failed-prerequisite
    cites: [3.3/25, 5.5/15, 5.5/17, 10.5.3/12, 3.3/22, 4.2/15, 4.3/2]
    makefile: |
      all: tool ; @echo all
      -include part.mk
      part.mk: tool ; @touch $@
      tool: ; @exit 3
    steps:
      - expect:
          stderr: |
            {{lines}}
          status: 2
      - files: {tool: ""}
        expect:
          stdout: |
            all
        writes: [part.mk]

  - name: required-makefile-needs-the-same-file
    cites: [3.3/23, 3.3/25, B/19, 10.5.3/12, 3.3/1, 3.3/22, 4.10/4]
    makefile: |
      all: ; @echo all
      -include optional.mk
      include required.mk
      optional.mk required.mk: source ; @touch $@
    steps:
      - expect:
          stderr: |
            Makefile:3: required.mk: No such file or directory
            make: *** No rule to make target 'source', needed by 'required.mk'.  Stop.
          status: 2
      - files: {source: ""}
        expect:
          stdout: |
            all
        writes: [optional.mk, required.mk]

  - name: status-is-zero-in-parallel
    cites: [3.3/25, 9/6, 3.3/22, 4.10/4]
    makefile: |
      all: ; @echo all
      -include a.mk b.mk
      a.mk b.mk: ; @exit 3
    args: [-j2]
    expect:
      stdout: |
        all
      exact: [stderr]

  - name: question-is-about-the-goal-alone
    cites: [3.3/25, 9.3/22, 9.3/23, 4.2/15, 3.3/22, 3.5/25]
    makefile: |
      out: in ; @echo out
      -include part.mk
      part.mk: ; @exit 3
    files: {in: {age: 20}, out: {age: 10}}
    steps:
      - args: [-q]
        expect: {}
      - files: {in: ""}
        args: [-q]
        expect: {status: 1, exact: [status]}
