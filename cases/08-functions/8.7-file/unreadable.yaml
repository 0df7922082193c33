section: 8.7
rule: Reading a file that exists but cannot be read is a fatal error, and does not give an empty text.
basis: observed
cases:
  - name: no-permission
    makefile: |
      first: ; @echo first
      second: ; @echo second$(file <in)
    files:
      in:
        text: |
          text
        mode: "000"
    args: [first, second]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        first
      stderr: |
        Makefile:2: *** open: in: Permission denied.  Stop.
      status: 2
      stderr_has: [in]
  - name: locked-folder
    makefile: |
      first: ; @echo first
      second: ; @echo second$(file <d/in)
    files:
      d/in: text
      d: {dir: true, mode: "000"}
    args: [first, second]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        first
      stderr: |
        Makefile:2: *** open: d/in: Permission denied.  Stop.
      status: 2
      stderr_has: [d/in]
