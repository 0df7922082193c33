section: 9.8
rule: The -q option answers through the exit status alone.
cases:
  - name: short-q
    cites: [9.8/76]
    makefile: |
      out: ; touch out
    steps:
      - args: [-q]
        expect:
          status: 1
          exact: [stdout, stderr, status]
          absent: [out]
      - files: {out: ""}
        args: [-q]
        expect:
          exact: [stdout, stderr]
  - name: question
    cites: [9.8/76]
    makefile: |
      out: ; touch out
    steps:
      - args: [--question]
        expect:
          status: 1
          exact: [stdout, stderr, status]
          absent: [out]
      - files: {out: ""}
        args: [--question]
        expect:
          exact: [stdout, stderr]
  - name: no-directory-notices
    cites: [9.8/6, 9.8/76, 9.3/22, 9.3/23]
    makefile: |
      out: ; touch out
    files:
      sub/Makefile: |
        out: ; touch out
    steps:
      - args: [-q, -C, sub]
        expect:
          status: 1
          exact: [stdout, status]
      - files: {sub/out: ""}
        args: [-q, -C, sub]
        expect:
          exact: [stdout]
