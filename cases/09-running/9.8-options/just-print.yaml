section: 9.8
rule: The -n option prints recipes without running them.
cites: [9.8/61, 5.2/7]
cases:
  - name: short-n
    makefile: |
      out: ; @touch out
    args: [-n]
    expect:
      stdout: |
        touch out
      absent: [out]
  - name: just-print
    makefile: |
      out: ; @touch out
    args: [--just-print]
    expect:
      stdout: |
        touch out
      absent: [out]
  - name: dry-run
    makefile: |
      out: ; @touch out
    args: [--dry-run]
    expect:
      stdout: |
        touch out
      absent: [out]
  - name: recon
    makefile: |
      out: ; @touch out
    args: [--recon]
    expect:
      stdout: |
        touch out
      absent: [out]
