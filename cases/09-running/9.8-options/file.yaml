section: 9.8
rule: The options -f, --file and --makefile name the makefile.
cites: [9.8/37, 3.2/13]
cases:
  - name: short-f
    makefile: |
      all: ; @echo default
    files:
      alt: |
        all: ; @echo alt
    args: [-f, alt]
    expect:
      stdout: |
        alt
  - name: short-f-joined
    basis: observed
    makefile: |
      all: ; @echo default
    files:
      alt: |
        all: ; @echo alt
    args: [-falt]
    expect:
      stdout: |
        alt
  - name: file
    makefile: |
      all: ; @echo default
    files:
      alt: |
        all: ; @echo alt
    args: [--file=alt]
    expect:
      stdout: |
        alt
  - name: file-separate
    basis: observed
    makefile: |
      all: ; @echo default
    files:
      alt: |
        all: ; @echo alt
    args: [--file, alt]
    expect:
      stdout: |
        alt
  - name: makefile
    makefile: |
      all: ; @echo default
    files:
      alt: |
        all: ; @echo alt
    args: [--makefile=alt]
    expect:
      stdout: |
        alt
  - name: makefile-separate
    basis: observed
    makefile: |
      all: ; @echo default
    files:
      alt: |
        all: ; @echo alt
    args: [--makefile, alt]
    expect:
      stdout: |
        alt
