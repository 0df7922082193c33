section: 10.5.3
rule: The lists of prerequisites are computed for each target from what it depends on.
cases:
  - name: one-copy
    cites: [10.5.3/28, 10.5.3/29, 10.5.3/26]
    rule: '`$^` holds one copy of a name that several rules list.'
    makefile: |
      out: a a ; @echo $^
      out: a
    files:
      a: {age: 10}
    expect:
      stdout: |
        a
  - name: parts-of-one-copy
    rule: The D and F forms of `$^` hold one copy of a repeated name.
    cites: [10.5.3/29, 10.5.3/48, 10.5.3/60]
    makefile: |
      out: x/a x/a ; @echo $(^D) $(^F)
    files:
      x/a: {age: 10}
    expect:
      stdout: |
        x a
  - name: members
    cites: [10.5.3/21, 10.5.3/22, 10.5.3/27, 11.1/2, 10.5.3/26, 5.9/3]
    rule: '`$^` and `$?` hold only the member of a prerequisite that is in an archive.'
    makefile: |
      out: box.a(m.o) ; @echo $^ / $?
      box.a(m.o): ;
    expect:
      stdout: |
        m.o / m.o
  - name: two-targets-of-one-rule
    cites: [10.5.3/4, 10.5.3/20, 10.5.3/12, 8.2/39, 9.2/8, 9.2/9, 4.2/15]
    rule: Each target of one rule has its own `$?`.
    makefile: |
      a b: old new ; @echo $@: $(sort $?)
    files:
      a: {age: 40}
      old: {age: 30}
      b: {age: 20}
      new: {age: 10}
    args: [a, b]
    expect:
      stdout: |
        a: new old
        b: new
  - name: in-a-target-specific-value
    cites: [10.5.3/4, 10.5.3/12, 6.11/15, 6.11/4, 6.11/10, 4.3/2]
    rule: An inherited value that refers to `$@` gives the name of the target that uses it.
    makefile: |
      top: log = $@.log
      top: part ; @echo $(log)
      part: ; @echo $(log)
    expect:
      stdout: |
        part.log
        top.log
  - name: dependency-file-repeats-the-source
    cites: [10.5.3/19, 10.5.3/29, 10.1/8, 10.5.3/26, 10.5.1/8, 8.2/53, 9.2/8]
    rule: '`$<` is the source and `$^` holds it once, when a dependency file lists it after a header.'
    makefile: |
      %.obj: %.src ; @echo $< / $(words $^)
      n.obj: n.h n.src
      n.h:
    files:
      n.src: {age: 10}
      n.h: {age: 10}
    args: [n.obj]
    expect:
      stdout: |
        n.src / 2
