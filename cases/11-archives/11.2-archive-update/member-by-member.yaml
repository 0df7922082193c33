section: 11.2
rule: The built-in rule adds each member to the archive by a command of its own.
cases:
  - name: each-object-is-added-as-it-is-made
    cites: [11.3/2, 11.2/5, 11.2/8, 9.2/9, 10.5.3/12, 9.8/85, 9.5/1, 10.3/2, 10.3/16, 10.3/39, 11.2/11, 4.9/12, 10.5.1/8, 11.2/6]
    makefile: |
      .PRECIOUS: %.o
      %.o: %.src ; @echo make $@; touch $@
    files: {a.src: "", b.src: ""}
    args: [-s, AR=echo AR, ARFLAGS=r, "box.a(a.o)", "box.a(b.o)"]
    expect:
      stdout: |
        make a.o
        AR r box.a a.o
        make b.o
        AR r box.a b.o
    writes: [a.o, b.o]

  - name: directory-and-file-of-the-member
    cites: [11.2/12, 10.5.3/57]
    rule: The variables `$(%D)` and `$(%F)` split a member's name that has a directory.
    makefile: |
      box.a(sub/deep/m.o): ; @echo $(%D) $(%F)
    expect:
      stdout: |
        sub/deep m.o

  - name: name-that-begins-another-is-a-different-member
    cites: [11.1/2, 11.2/4, 4.2/15, 10.5.3/15, 10.5.1/8, 11.1/11, 11.2/2, 10.5.6/1]
    rule: A member is found by its whole name, and not by the start of another.
    makefile: |
      all: box.a(m.o m.obj)
      (%): % ; @echo add $%
    files:
      m.o: {age: 1000000000}
      m.obj: {age: 1000000000}
      box.a: |
        !<arch>
        m.obj/          1700000000  0     0     644     2         `
        x
    expect:
      stdout: |
        add m.o
