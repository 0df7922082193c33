section: 10.5.3
rule: "`$^` lists each normal prerequisite once."
cases:
  - name: repeats-are-dropped
    basis: observed
    makefile: |
      out: b a b c a ; @echo $^
    files: {a: "", b: "", c: ""}
    expect:
      stdout: |
        b a c
  - name: several-rules
    basis: observed
    makefile: |
      out: a ; @echo $^
      out: c a
      out: b
    files: {a: "", b: "", c: ""}
    expect:
      stdout: |
        a c b
  - name: without-order-only
    cites: [10.5.3/26, 10.5.3/30]
    makefile: |
      out: a | b ; @echo $^
    files: {a: "", b: "", c: ""}
    expect:
      stdout: |
        a
  - name: found-by-directory-search
    cites: [4.5.4/4, 10.5.3/31]
    section: 4.5.4
    makefile: |
      VPATH = src
      out: a far ; @echo $^
    files: {a: "", b: "", c: "", src/far: ""}
    expect:
      stdout: |
        a src/far
