section: 9.1
rule: Several -f options are read in order as one makefile.
cases:
  - name: default-goal-from-the-first
    cites: [9.1/3, 3.2/12, 9.2/3, 6.6/3, 6.6/6, 5.1.2/2]
    files:
      a.mk: |
        v += a
        first: ; @echo first $(v)
      b.mk: |
        v += b
        second: first ; @echo second $(v)
    args: [-f, a.mk, -f, b.mk]
    expect:
      stdout: |
        first a b
  - name: mixed-spellings
    cites: [9.1/1, 9.1/3, 3.2/12, 6.6/3, 6.6/6, 5.1.2/2, 4/4, 4.3/2]
    files:
      a.mk: |
        v += a
        first: ; @echo first $(v)
      b.mk: |
        v += b
        second: first ; @echo second $(v)
    args: [--file=b.mk, --makefile=a.mk]
    expect:
      stdout: |
        first b a
        second b a
  - name: same-file-is-read-twice
    cites: [9.1/3, 3.2/12, 6.6/3, 6.6/6]
    files:
      a.mk: |
        v += a
        first: ; @echo first $(v)
      b.mk: |
        v += b
        second: first ; @echo second $(v)
      v.mk: |
        v += more
    args: [-f, v.mk, -f, v.mk, -f, a.mk]
    expect:
      stdout: |
        first more more a
  - name: one-makes-the-other
    basis: observed
    files:
      a.mk: |
        v += a
        first: ; @echo first $(v)
      b.mk: |
        v += b
        second: first ; @echo second $(v)
      maker.mk: |
        made.mk: ; @echo 'v += made' >$@
    args: [-f, maker.mk, -f, made.mk, -f, a.mk, first]
    expect:
      stdout: |
        first made a
      stderr: |
        {{lines}}
    writes: [made.mk]
