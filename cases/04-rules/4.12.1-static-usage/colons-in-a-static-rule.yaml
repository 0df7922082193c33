section: 4.12.1
rule: The second colon that no backslash quotes ends the target pattern.
cases:
  - name: quoted-colon-in-the-pattern
    basis: observed
    makefile: |
      x\:a.o: x\:%.o: %.c ; @echo $@ from $<
    files: {a.c: {age: 0}}
    expect:
      stdout: |
        x:a.o from a.c
  - name: three-colons
    basis: quirk
    note: Three colons are a typing slip, which GNU make happens to read as a static pattern rule without a pattern.
    makefile: |
      $(info start)
      all::: one
    steps:
      - expect:
          stdout: |
            start
          stderr: |
            Makefile:2: *** missing target pattern.  Stop.
          status: 2
      - makefile: |
          all:: ; @echo ran
        expect:
          stdout: |
            ran
