section: 9.3
rule: Included makefiles are really remade under -n, -t and -q.
cases:
  - name: dry-run
    cites: [9.3/7, 3.5/25, 3.5/27, 10.5.3/12, 3.3/25, 3.5/5, 3.5/6, 3.3/1, 3.3/22, 5.2/7]
    makefile: |
      out: ; @echo $(v)
      -include gen.mk
      gen.mk: ; @echo v=fresh >$@
    args: [-n]
    expect:
      stdout: |
        echo fresh
      files:
        gen.mk: |
          v=fresh
  - name: touch
    cites: [3.5/24, 9.3/18, 9.3/19, 10.5.3/12, 3.3/25, 3.5/5, 3.5/6, 3.3/1, 3.3/22]
    section: 3.5
    makefile: |
      out: ; @echo $(v)
      -include gen.mk
      gen.mk: ; @echo v=fresh >$@
    args: [-t]
    expect:
      stdout: |
        touch out
      files:
        gen.mk: |
          v=fresh
    writes: [out]
  - name: question
    cites: [3.5/25, 9/9, 10.5.3/12, 3.3/25, 9.3/22, 3.5/5, 3.5/6, 3.3/1, 3.3/22]
    section: 3.5
    makefile: |
      out: ; @echo $(v)
      -include gen.mk
      gen.mk: ; @echo v=fresh >$@
    args: [-q]
    expect:
      status: 1
      files:
        gen.mk: |
          v=fresh
