section: 7.2
rule: >-
  Conditionals nest to any depth, in text that is read and in text that is skipped.
cases:
  - name: all-true
    cites: [7.2/2, 7.2/7, 7.2/42, 10.5.3/12, 3.3/1, 3.5/5, 3.5/6, 7.2/31, 3.3/22, 7.2/21]
    makefile: |
      include deep.mk
      all: ; @echo '$@ [$(v)]'
      deep.mk: ; @sh nest 'ifndef no' 'v = inner' endif >$@
    files:
      nest: |
        repeat() { n=0; while [ $n -lt 600 ]; do echo "$1"; n=$((n + 1)); done; }
        repeat "$1"; echo "$2"; repeat "$3"
    expect:
      stdout: |
        all [inner]
    writes: [deep.mk]

  - name: inside-skipped-text
    cites: [7.2/2, 7.2/7, 7.2/42, 10.5.3/12, 3.3/1, 3.5/5, 3.5/6, 7.2/31, 7.2/20, 6.6/3, 3.3/22, 7.2/21]
    makefile: |
      include deep.mk
      all: ; @echo '$@ [$(v)]'
      deep.mk: ; @{ echo ifdef no; sh nest 'ifndef no' 'v += inner' endif; echo else; echo v += outer; echo endif; } >$@
    files:
      nest: |
        repeat() { n=0; while [ $n -lt 600 ]; do echo "$1"; n=$((n + 1)); done; }
        repeat "$1"; echo "$2"; repeat "$3"
    expect:
      stdout: |
        all [outer]
    writes: [deep.mk]

  - name: long-else-chain
    cites: [7.2/5, 7.2/6, 10.5.3/12, 3.3/1, 3.5/5, 3.5/6, 7.2/20, 3.3/22, 7.2/21]
    makefile: |
      include deep.mk
      all: ; @echo '$@ [$(v)]'
      deep.mk: ; @{ echo ifdef no; sh nest 'else ifdef no' else 'v = last'; echo endif; } >$@
    files:
      nest: |
        repeat() { n=0; while [ $n -lt 600 ]; do echo "$1"; n=$((n + 1)); done; }
        repeat "$1"; echo "$2"; repeat "$3"
    expect:
      stdout: |
        all [last]
    writes: [deep.mk]
