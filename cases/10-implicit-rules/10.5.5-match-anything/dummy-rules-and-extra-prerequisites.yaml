section: 10.5.5
rule: The dummy rules keep match-anything rules away from known types of file, also under `.EXTRA_PREREQS`.
since: 4.2
cites: [10.5.5/24, 10.5.5/25, 10.5.3/12, 6.14/55, 9.6/10, 9.2/8, 9.2/9, 10.5.1/8, 10.5.5/18, 10.5.5/27, 10.2/8, 6.14/65]
cases:
  - name: header-is-not-matched
    erratum: extra-prereqs-cancel-dummy-rules
    note: The manual says that the dummy rules have no prerequisites. GNU make gives them those of a global `.EXTRA_PREREQS`, which cancels them.
    makefile: |
      .EXTRA_PREREQS = tool
      %: %.src ; @echo $@
    files: {a.h.src: "", plain.src: "", tool: ""}
    args: [plain, a.h]
    expect:
      stdout: |
        plain
      stderr: |
        make: *** No rule to make target 'a.h'.  Stop.
      status: 2
    gnu:
      stdout: |
        plain
        a.h
      stderr: ""
      status: 0
