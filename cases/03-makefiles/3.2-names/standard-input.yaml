section: 3.2
rule: The makefile name `-` stands for standard input.
basis: observed
cases:
  - name: includes-files-and-displaces-the-default
    makefile: |
      x += default
    files:
      part.mk: |
        x += part
    args: [-f, "-"]
    stdin: |
      include part.mk
      all: ; @echo $(x)
    expect:
      stdout: |
        part

  - name: survives-two-restarts
    since: 4.4
    args: [--file=-]
    stdin: |
      x += input
      include a.mk
      all: ; @echo $(x)
      a.mk: ; @echo 'include b.mk' >$@
      b.mk: ; @echo 'x += made' >$@
    expect:
      stdout: |
        input made
    writes: [a.mk, b.mk]

  - name: is-read-to-its-end-before-recipes-run
    args: [-f-]
    stdin: |
      all: ; @cat; echo '[$(x)]'
      x = last
    expect:
      stdout: |
        [last]
