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
    cites: [10.5.3/26, 10.5.3/30, 4.3/7, 4.3/9]
    makefile: |
      out: | b
      out: a ; @echo $^
      out: | c
    files:
      a: {age: 0}
      b: {age: 0}
      c: {age: 0}
    expect:
      stdout: |
        a
  - name: found-by-directory-search
    cites: [4.5.4/4, 10.5.3/29, 4.5.1/3]
    section: 4.5.4
    rule: '`$^` holds the path that directory search found, once.'
    makefile: |
      VPATH = src
      out: far far ; @echo $^
    files:
      src/far: {age: 0}
    expect:
      stdout: |
        src/far
