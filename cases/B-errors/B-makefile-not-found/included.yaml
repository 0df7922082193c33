section: B
rule: An included makefile that cannot be found or made is an error.
cases:
  - name: no-rule
    makefile: |
      all: ; @echo never
      include gone.mk
    expect:
      stderr: |
        Makefile:2: gone.mk: No such file or directory
        make: *** No rule to make target 'gone.mk'.  Stop.
      stderr_has: [gone.mk]
      status: 2

  - name: rule-fails
    basis: observed
    makefile: |
      all: ; @echo never
      include gone.mk
      gone.mk: ; @exit 3
    expect:
      stderr: |
        Makefile:2: gone.mk: No such file or directory
        make: *** [Makefile:3: gone.mk] Error 3
      stderr_has: [gone.mk]
      status: 2

  - name: directory
    basis: observed
    makefile: |
      all: ; @echo never
      include folder
    files: {folder: {dir: true}}
    expect:
      stderr: |
        make: *** folder: Is a directory.  Stop.
      stderr_has: [folder]
      status: 2
