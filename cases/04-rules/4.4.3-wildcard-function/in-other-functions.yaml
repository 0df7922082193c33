section: 4.4.3
rule: Other functions see a wildcard as text unless `$(wildcard)` expands it first.
cases:
  - name: with-and-without
    cites: [4.4.3/2, 4.4.3/7, 4.4.3/9, 4.4.3/10, 8.2/5, 4.4.3/4, 8.2/7]
    makefile: |
      all: ; @echo '$(patsubst %.md,%.html,*.md) / $(patsubst %.md,%.html,$(wildcard *.md))'
    files:
      a.md: ""
      b.md: ""
    expect:
      stdout: |
        *.html / a.html b.html

  - name: outputs-named-after-sources
    cites: [4.4.1/11, 4.4.3/10, 4.4.3/12, 10.5.3/12, 10.5.3/18, 10.5.1/8, 8.2/5, 4.4.3/4, 5.2/1, 4.2/15, 8.2/7]
    makefile: |
      pages := $(patsubst %.md,%.html,$(wildcard *.md))
      all: $(pages)
      %.html: %.md ; cp $< $@
    files:
      a.md: {age: 10}
    steps:
      - expect:
          stdout: |
            cp a.md a.html
        writes: [a.html]
      - files:
          b.md: ""
        expect:
          stdout: |
            cp b.md b.html
        writes: [b.html]
