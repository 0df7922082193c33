section: 9.3
rule: The touch report is left out under -s or .SILENT, but not for a recipe that starts with `@`.
cases:
  - name: silent-option
    makefile: |
      out: ; @echo no
    args: [-t, -s]
    expect:
      files: {out: ""}
      exact: [stderr]
  - name: silent-target
    makefile: |
      .SILENT:
      out: ; echo no
    args: [-t]
    expect:
      files: {out: ""}
      exact: [stderr]
  - name: at-sign
    makefile: |
      out: ; @echo no
    args: [-t]
    expect:
      stdout: |
        touch out
    writes: [out]
  - name: touch-program-is-not-used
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
