section: B
rule: Only the circular prerequisite is dropped.
cases:
  - name: later-prerequisite-is-made
    makefile: |
      all: all other ; @echo $@ from $^
      other: ; @echo $@
    expect:
      stdout: |
        other
        all from other
      stderr: |
        make: Circular all <- all dependency dropped.
