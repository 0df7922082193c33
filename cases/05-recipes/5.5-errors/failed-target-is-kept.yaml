section: 5.5
rule: By default a failed recipe's target stays, and later runs take it to be up to date.
cases:
  - name: half-written-file
    cites: [5.5/25, 5.5/29, 10.5.3/12, 5.5/3, 9/7, 9/8, 4.2/15]
    makefile: |
      out: in
      	@echo half >$@; exit 37
    files:
      in: {age: 60}
    steps:
      - expect:
          stderr: |
            make: *** [Makefile:2: out] Error 37
          status: 2
          files: {out: "half\n"}
      - expect:
          stdout: |
            make: 'out' is up to date.
  - name: status-that-looks-like-a-signal
    cites: [5.5/3, 5.5/29, 10.5.3/12, 9/7, 9/8]
    makefile: |
      out:
      	@echo half >$@; exit 130
    expect:
      stderr: |
        make: *** [Makefile:2: out] Error 130
      status: 2
      files: {out: "half\n"}
