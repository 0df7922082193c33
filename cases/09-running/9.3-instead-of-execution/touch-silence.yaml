section: 9.3
rule: The touch report is left out under -s or .SILENT, but not for a recipe that starts with `@`.
cases:
  - name: silent-option
    cites: [9.3/18, 9.3/19, 9.8/85]
    makefile: |
      out: ; @echo no
    args: [-t, -s]
    expect:
      files: {out: ""}
      exact: [stderr]
  - name: silent-target
    cites: [9.3/18, 9.3/19]
    makefile: |
      .SILENT:
      out: ; echo no
    args: [-t]
    expect:
      files: {out: ""}
      exact: [stderr]
  - name: at-sign
    cites: [9.3/18, 9.3/19]
    makefile: |
      out: ; @echo no
    args: [-t]
    expect:
      stdout: |
        touch out
    writes: [out]
  - name: touch-program-is-not-used
    cites: [9.3/19, 9.3/20, 9.3/21, 5.7.2/16, 9.3/18]
    makefile: |
      export PATH := {{dir}}/bin:$(PATH)
      out: ; false
    files:
      bin/touch:
        text: |
          #!/bin/sh
          echo called
        mode: 755
    args: [-t]
    expect:
      stdout: |
        touch out
      files: {out: ""}
