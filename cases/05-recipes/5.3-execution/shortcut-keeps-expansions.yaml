section: 5.3
rule: Shell expansions and operators work even in a line that looks like a simple command.
cases:
  - name: globs
    cites: [5.3/1, 5/3, 4.4/14]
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
    cites: [5.3/1, 5/3, 6.10/10]
    makefile: |
      all:
      	@echo ~/file
    expect:
      stdout: |
        {{dir}}/file
  - name: backquotes
    cites: [5.3/1, 5/3]
    makefile: |
      all:
      	@echo `echo inner`
    expect:
      stdout: |
        inner
  - name: leading-assignment
    cites: [5.3/1, 5/3]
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
    cites: [5.3/1, 5/3]
    makefile: |
      all:
      	@! false
      	@echo passed
    expect:
      stdout: |
        passed
  - name: subshell-and-group
    cites: [5.3/1, 5/3]
    makefile: |
      all:
      	@(echo a)
      	@{ echo b; }
    expect:
      stdout: |
        a
        b
