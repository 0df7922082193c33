section: 9.8
rule: The -q option answers through the exit status alone.
cases:
  - name: short-q
    makefile: |
      out: ; touch out
    args: [-q]
    expect:
      status: 1
      exact: [stdout, stderr, status]
      absent: [out]
  - name: question
    makefile: |
      out: ; touch out
    args: [--question]
    expect:
      status: 1
      exact: [stdout, stderr, status]
      absent: [out]
  - name: no-directory-notices
    makefile: |
      out: ; touch out
    files:
      sub/Makefile: |
        out: ; touch out
    args: [-q, -C, sub]
    expect:
      status: 1
      exact: [stdout, status]
