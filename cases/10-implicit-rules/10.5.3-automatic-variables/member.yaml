section: 10.5.3
rule: "`$%` is the member when the target is an archive member, and is empty otherwise."
cases:
  - name: member
    makefile: |
      box.a(m.o): ; @echo '[$@][$%]'
    expect:
      stdout: |
        [box.a][m.o]
  - name: plain-target
    makefile: |
      out: ; @echo '[$%]'
    expect:
      stdout: |
        []
  - name: directory-and-file
    makefile: |
      box.a(sub/m.o) box.a(n.o): ; @echo $(%D) $(%F)
    args: ["box.a(sub/m.o)", "box.a(n.o)"]
    expect:
      stdout: |
        sub m.o
        . n.o
