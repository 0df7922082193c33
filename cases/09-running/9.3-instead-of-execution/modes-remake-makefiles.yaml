section: 9.3
rule: Included makefiles are really remade under -n, -t and -q.
cases:
  - name: dry-run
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
