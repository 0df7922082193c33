section: 8.7
rule: It is a fatal error when `file` cannot open or write its file.
since: 4.0
cases:
  - name: missing-directory
    makefile: |
      $(file >nowhere/out,x)
      all: ; @echo ran
    expect:
      stderr: |
        Makefile:1: *** open: nowhere/out: No such file or directory.  Stop.
      stderr_has: [nowhere/out]
      status: 2

  - name: name-is-a-directory
    makefile: |
      $(file >>folder,x)
      all: ; @echo ran
    files: {folder: {dir: true}}
    expect:
      stderr: |
        Makefile:1: *** open: folder: Is a directory.  Stop.
      stderr_has: [folder]
      status: 2
