section: B
rule: An included makefile that cannot be found or made is an error.
cases:
  - name: no-rule
    cites: [B/25, 3.3/23, 9/7]
    makefile: |
      all: ; @echo ran
      include gone.mk
    steps:
      - expect:
          stderr: |
            Makefile:2: gone.mk: No such file or directory
            make: *** No rule to make target 'gone.mk'.  Stop.
          stderr_has: [gone.mk]
          status: 2
      - files: {gone.mk: ""}
        expect:
          stdout: |
            ran

  - name: rule-fails
    cites: [3.3/23, 10.5.1/8, 3.3/22, B/25, 9/7]
    makefile: |
      all: ; @echo ran
      include gone.mk
      g%.mk: ; @exit 3
    steps:
      - expect:
          stderr: |
            Makefile:2: gone.mk: No such file or directory
            make: *** [Makefile:3: gone.mk] Error 3
          stderr_has: [gone.mk]
          status: 2
      - files: {gone.mk: ""}
        expect:
          stdout: |
            ran

  - name: directory
    basis: quirk
    note: The manual does not say what including a directory does, and no working makefile depends on its being refused.
    makefile: |
      all: ; @echo ran
      include folder
    files: {folder: {dir: true}}
    steps:
      - expect:
          stderr: |
            make: *** folder: Is a directory.  Stop.
          stderr_has: [folder]
          status: 2
      - remove: [folder]
        files: {folder: ""}
        expect:
          stdout: |
            ran
