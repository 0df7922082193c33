section: 4.5.2
rule: "`vpath PATTERN DIRECTORIES` gives a search path to the names that match the pattern."
cases:
  - name: each-class-has-its-folders
    cites: [4.5.2/1, 4.5.2/4, 4.5.2/10, 4.5.2/17, 10.5.3/26, 10.5.3/31, 4.5.4/4]
    makefile: |
      vpath %.md text
      vpath %.png art
      out: a.md b.png ; @echo '$^'
    files:
      text/a.md: ""
      text/b.png: ""
      art/a.md: ""
      art/b.png: ""
    expect:
      stdout: |
        text/a.md art/b.png

  - name: without-a-percent-it-is-exact
    cites: [4.5.2/11, 4.5.2/19, 10.5.3/26, 10.5.3/31, 4.5.2/16, 4.5.4/4]
    makefile: |
      vpath note one
      vpath % two
      out: note notes ; @echo '$^'
    files:
      one/note: ""
      one/notes: ""
      two/note: ""
      two/notes: ""
    expect:
      stdout: |
        one/note two/notes

  - name: percent-matches-nothing
    cites: [4.5.2/8, 4.5.2/9, 10.5.3/26, 4.5.2/16, 10.5.3/31, 4.5.4/4]
    makefile: |
      vpath in%.t lib
      out: in.t in2.t ; @echo '$^'
    files:
      lib/in.t: ""
      lib/in2.t: ""
    expect:
      stdout: |
        lib/in.t lib/in2.t

  - name: matched-against-the-whole-name
    basis: observed
    makefile: |
      vpath a% one
      vpath sub/% two
      out: sub/a ; @echo '$^'
    files:
      one/sub/a: ""
      two/sub/a: ""
    expect:
      stdout: |
        two/sub/a

  - name: colons-and-blanks
    cites: [4.5.2/5, 4.5.2/16, 10.5.3/26, 10.5.3/31, 4.5.4/4, 4.5.1/7]
    makefile: |
      vpath %.t one:two three
      out: a.t b.t c.t d.t ; @echo '$^'
    files:
      one/a.t: ""
      two/a.t: ""
      two/b.t: ""
      three/c.t: ""
      d.t: ""
      one/d.t: ""
    expect:
      stdout: |
        one/a.t two/b.t three/c.t d.t

  - name: expanded-when-read
    cites: [6/4, 3.1/15, 4.5.2/4, 10.5.3/26, 4.5.4/4]
    makefile: |
      pat = %.t
      where = one
      vpath $(pat) $(where) # comment
      where = two
      out: a.t ; @echo '$^'
    files:
      one/a.t: ""
      two/a.t: ""
    expect:
      stdout: |
        one/a.t
