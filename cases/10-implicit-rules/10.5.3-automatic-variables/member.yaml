section: 10.5.3
rule: "`$%` is the member when the target is an archive member, and is empty otherwise."
cases:
  - name: member
    cites: [10.5.3/13, 10.5.3/15, 10.5.3/16, 11.1/2]
    makefile: |
      box.a(m.o): ; @echo '[$@][$%]'
    expect:
      stdout: |
        [box.a][m.o]
  - name: plain-target
    cites: [10.5.3/17]
    makefile: |
      out: ; @echo '[$%]'
    expect:
      stdout: |
        []
  - name: directory-and-file
    cites: [10.5.3/48, 10.5.3/52, 10.5.3/57, 10.5.3/58, 9.2/8, 9.2/9, 11.1/2]
    makefile: |
      box.a(sub/m.o) box.a(n.o): ; @echo $(%D) $(%F)
    args: ["box.a(sub/m.o)", "box.a(n.o)"]
    expect:
      stdout: |
        sub m.o
        . n.o
