section: 9.3
rule: A target that `-t` cannot touch is an error.
basis: observed
cases:
  - name: read-only-folder
    makefile: |
      a d/b: ; @echo never
    files: {d: {dir: true, mode: 555}}
    args: [-t, a, d/b]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        touch a
        touch d/b
      stderr: |
        make: touch: open: d/b: Permission denied
      status: 2
      stderr_has: [d/b]
      files: {a: ""}
      absent: [d/b]
  - name: keep-going
    makefile: |
      d/a b: ; @echo never
    files: {d: {dir: true, mode: 555}}
    args: [-t, -k, d/a, b]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        touch d/a
        touch b
      stderr: |
        make: touch: open: d/a: Permission denied
      status: 2
      stderr_has: [d/a]
      files: {b: ""}
      absent: [d/a]
