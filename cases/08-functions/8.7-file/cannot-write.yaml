section: 8.7
rule: It is a fatal error when `file` cannot open or write its file.
since: 4.0
cases:
  - name: missing-directory
    cites: [8.7/4, 8.7/3, 8.7/5, 9/7]
    makefile: |
      $(file >nowhere/out,x)
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** open: nowhere/out: No such file or directory.  Stop.
          status: 2
      - files: {nowhere: {dir: true}}
        expect:
          stdout: |
            ran
        writes: [nowhere/out]

  - name: name-is-a-directory
    cites: [8.7/4, 8.7/3, 8.7/5, 9/7]
    makefile: |
      $(file >>folder,x)
      all: ; @echo ran
    files: {folder: {dir: true}}
    steps:
      - expect:
          stderr: |
            Makefile:1: *** open: folder: Is a directory.  Stop.
          status: 2
      - remove: [folder]
        expect:
          stdout: |
            ran
        writes: [folder]

  - name: device-is-full
    cites: [8.7/4, 9.5/1, 8.7/3, 8.7/5, 9/7]
    since: 4.2
    requires: [dev-full]
    makefile: |
      $(file >$(name),x)
      all: ; @echo ran
    steps:
      - args: [name=/dev/full]
        expect:
          stderr: |
            Makefile:1: *** close: /dev/full: No space left on device.  Stop.
          status: 2
      - args: [name=out]
        expect:
          stdout: |
            ran
        writes: [out]
