section: 2.7
rule: A cleaning rule runs only on request; `.PHONY` and `-` protect it from a file of its name and from errors.
cases:
  - name: only-on-request
    cites: [2.7/10, 2.7/11, 2.2/5, 2.2/21, 5.2/1]
    makefile: |
      out:
      	touch out
      clean:
      	rm out
    steps:
      - expect:
          stdout: |
            touch out
          files: {out: ""}
      - args: [clean]
        expect:
          stdout: |
            rm out
          absent: [out]

  - name: despite-a-file-and-an-error
    cites: [2.7/6, 5.5/14, 5.2/1, 4.6/10, 5.5/7, 4/5]
    makefile: |
      .PHONY: clean
      clean:
      	-@rm gone 2>/dev/null || exit 1
      	rm out
    files:
      clean: ""
      out: ""
    expect:
      stdout: |
        rm out
      stderr: |
        make: [Makefile:3: clean] Error 1 (ignored)
      absent: [out]
