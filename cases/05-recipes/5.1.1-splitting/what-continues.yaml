section: 5.1.1
rule: Only an unescaped backslash right before the newline continues a recipe line.
cases:
  - name: two-backslashes-do-not
    basis: observed
    makefile: |
      all:
      	@printf '%s\n' a\\
      	@echo b
    expect:
      stdout: |
        a\
        b
  - name: three-backslashes-do
    cites: [5.1.1/1, 5.1.1/3, 5.1.1/5, 5.1.1/7]
    makefile: |
      all:
      	@printf '%s\n' a\\\
      	b
    expect:
      stdout: |
        a\b
  - name: backslash-and-space-do-not
    cites: [5.1.1/1, 5.1.1/2]
    makefile: "all:\n\t@printf '<%s>\\n' a\\ \n\t@echo b\n"
    expect:
      stdout: |
        <a >
        b
  - name: into-an-empty-line
    cites: [5.1.1/2, 5.1.1/3, 5.1.1/5]
    makefile: |
      all:
      	@echo a \

      	@echo b
    expect:
      stdout: |
        a
        b
  - name: shell-comment-ends-at-the-newline
    cites: [5.1.1/3, 5.1.1/5, 5.1/10, 5.1.1/7]
    makefile: |
      all:
      	@echo a # remark \
      	echo b
    expect:
      stdout: |
        a
        b
