section: 5.3
rule: Shell expansions and operators work even in a line that looks like a simple command.
cites: [5.3/1, 5/3]
cases:
  - name: globs
    makefile: |
      all:
      	@echo *.x
      	@echo ?.y
      	@echo [ab].x
    files:
      a.x: ""
      b.x: ""
      c.y: ""
    expect:
      stdout: |
        a.x b.x
        c.y
        a.x b.x
  - name: tilde
    makefile: |
      all:
      	@echo ~/file
    expect:
      stdout: |
        {{dir}}/file
  - name: backquotes
    makefile: |
      all:
      	@echo `echo inner`
    expect:
      stdout: |
        inner
  - name: leading-assignment
    makefile: |
      all:
      	@v=given ./show w=argument
    files:
      show:
        mode: 755
        text: |
          #!/bin/sh
          echo "$v $1"
    expect:
      stdout: |
        given w=argument
  - name: negation
    makefile: |
      all:
      	@! false
      	@echo passed
    expect:
      stdout: |
        passed
  - name: subshell-and-group
    makefile: |
      all:
      	@(echo a)
      	@{ echo b; }
    expect:
      stdout: |
        a
        b
