section: 4.5.5
rule: An implicit rule applies if directory search finds its prerequisite.
cases:
  - name: pattern-rule
    cites: [4.5.5/1, 4.5.5/5, 10.5.3/34, 10.5.3/12, 10.5.3/18, 10.5.1/8, 9.2/8, 4.5.2/16]
    makefile: |
      vpath %.md text
      %.html: %.md ; @echo '$@ from $< stem $*'
    files:
      text/a.md: ""
    args: [a.html]
    expect:
      stdout: |
        a.html from text/a.md stem a

  - name: built-in-rule
    cites: [4.5.5/2, 4.5.5/3, 4.5.5/4, 4.5.5/5, 9.8/85, 10.2/11, 10.3/6, 9.2/8]
    makefile: |
      VPATH = src
      CC = echo
    files:
      src/unit.c: ""
    args: [-s, unit.o]
    expect:
      stdout: |
        {{any}}src/unit.c{{any}}

  - name: mentioned-in-the-makefile
    cites: [4.5.5/4, 10.5.3/12, 10.5.3/18, 10.5.1/8, 9.2/8, 4.3/2]
    since: 3.82
    makefile: |
      VPATH = gen
      %.html: %.md ; @echo '$@ from $<'
      gen/a.md: ; @echo 'make $@'
    args: [a.html]
    expect:
      stdout: |
        make gen/a.md
        a.html from {{any}}a.md

  - name: earlier-rule-beats-a-local-file
    cites: [4.5.5/1, 4.5.5/4, 10.5.4/18, 10.5.3/18, 9.2/8]
    makefile: |
      VPATH = text
      %.html: %.md ; @echo '$<'
      %.html: %.txt ; @echo '$<'
    files:
      text/a.md: ""
      a.txt: ""
    args: [a.html]
    expect:
      stdout: |
        text/a.md

  - name: intermediate-file-is-local
    cites: [4.5.5/1, 4.5.3/11, 10.4/15, 10.4/17, 10.5.3/12, 10.5.3/18, 10.5.1/8, 9.2/8, 5.2/1, 4.3/2, 10.4/6, 10.4/7, 4.5.5/3]
    makefile: |
      VPATH = text
      %.out: %.mid ; cp $< $@
      %.mid: %.in ; cp $< $@
    files:
      text/a.in: ""
    args: [a.out]
    expect:
      stdout: |
        cp text/a.in a.mid
        cp a.mid a.out
        rm {{any}}a.mid
    writes: [a.out]
