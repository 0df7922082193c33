section: 4.3
rule: An order-only prerequisite never makes the target out of date.
cases:
  - name: newer-file
    cites: [4.3/7, 4.3/11, 4.2/15]
    makefile: |
      out: in | tool ; @echo out
    files:
      out: {age: 20}
      in: {age: 30}
      tool: {age: 10}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - files:
          in: ""
        expect:
          stdout: |
            out

  - name: phony
    cites: [4.3/5, 4.3/8, 4.3/11, 4.2/15, 4.3/7]
    makefile: |
      .PHONY: check
      out: | check ; @echo out
      check: ; @echo check
    files:
      out: ""
    expect:
      stdout: |
        check

  - name: output-folder
    cites: [4.3/11, 4.3/14, 4.3/15, 10.5.3/12, 10.5.3/18, 10.5.1/8, 5.2/1, 4.3/2]
    makefile: |
      all: site/a.html site/b.html
      site/%.html: %.md | site ; cp $< $@
      site: ; mkdir site
    files:
      a.md: {age: 20}
      b.md: {age: 20}
    steps:
      - expect:
          stdout: |
            mkdir site
            cp a.md site/a.html
            cp b.md site/b.html
          any_order: true
        writes: [site/a.html, site/b.html]
      - files:
          b.md: ""
        age: {site: 0}
        expect:
          stdout: |
            cp b.md site/b.html
        writes: [site/b.html]
