section: 10.5.2
rule: A terminal rule can fetch any file from a directory beside it.
cases:
  - name: any-name
    cites: [10.5.2/3, 10.5.2/5, 10.5.5/1]
    makefile: |
      %:: store/%.kept ; @echo $< to $@
      unused:
    files: {store/n.c.kept: ""}
    args: [n.c]
    expect:
      stdout: |
        store/n.c.kept to n.c
  - name: beside-the-target
    cites: [10.5.2/5, 10.5.4/8, 10.5.3/12, 10.5.3/18]
    makefile: |
      %:: store/%.kept ; @echo $< to $@
      unused:
    files: {sub/store/n.kept: ""}
    args: [sub/n]
    expect:
      stdout: |
        sub/store/n.kept to sub/n
