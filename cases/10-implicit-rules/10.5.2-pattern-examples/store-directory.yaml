section: 10.5.2
rule: A terminal rule can fetch any file from a directory beside it.
cases:
  - name: any-name
    makefile: |
      %:: store/%.kept ; @echo $< to $@
      unused:
    files: {store/n.c.kept: ""}
    args: [n.c]
    expect:
      stdout: |
        store/n.c.kept to n.c
  - name: beside-the-target
    makefile: |
      %:: store/%.kept ; @echo $< to $@
      unused:
    files: {sub/store/n.kept: ""}
    args: [sub/n]
    expect:
      stdout: |
        sub/store/n.kept to sub/n
