section: B
rule: Only the circular prerequisite is dropped.
cites: [B/28, 4.3/2, 10.5.3/12]
cases:
  - name: later-prerequisite-is-made
    makefile: |
      all: all other ; @echo $@
      other: ; @echo $@
    expect:
      stdout: |
        other
        all
      stderr: |
        make: Circular all <- all dependency dropped.
