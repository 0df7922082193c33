section: 10.5.2
rule: A terminal rule can fetch any file from a directory beside it.
cases:
  - name: any-name
    cites: [10.5.2/3, 10.5.2/5, 10.5.5/1, 9.2/8, 10.5.1/8, 10.5.5/11, 10.8/10]
    makefile: |
      %:: store/%.kept ; @echo $< to $@
      unused:
    files: {store/n.c.kept: ""}
    args: [n.c]
    expect:
      stdout: |
        store/n.c.kept to n.c
  - name: beside-the-target
    cites: [10.5.2/5, 10.5.4/8, 10.5.3/12, 10.5.3/18, 9.2/8, 10.5.1/8, 10.5.4/7]
    makefile: |
      %:: store/%.kept ; @echo $< to $@
      unused:
    files: {sub/store/n.kept: ""}
    args: [sub/n]
    expect:
      stdout: |
        sub/store/n.kept to sub/n
