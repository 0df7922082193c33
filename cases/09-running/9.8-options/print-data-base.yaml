section: 9.8
rule: The -p option prints the variables and rules, with their locations, and make otherwise acts as usual.
cases:
  - name: short-p
    makefile: |
      colour = red
      out: src
      	@echo built >out
    files: {src: ""}
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        colour = red
        {{lines}}
        out: src
        {{lines}}
      files:
        out: |
          built
  - name: print-data-base
    makefile: |
      colour = red
      out: src
      	@echo built >out
    files: {src: ""}
    args: [--print-data-base]
    expect:
      stdout: |
        {{lines}}
        colour = red
        {{lines}}
        out: src
        {{lines}}
      files:
        out: |
          built
  - name: with-question
    makefile: |
      colour = red
      out: src
      	@echo built >out
    files: {src: ""}
    args: [-qp]
    expect:
      stdout: |
        {{lines}}
        out: src
        {{lines}}
      status: 1
      absent: [out]
  - name: version
    makefile: |
      colour = red
      out: src
      	@echo built >out
    files: {src: ""}
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        {{any}}GNU Make 4.{{any}}
        {{lines}}
  - name: variable-location
    makefile: |
      colour = red
      out: src
      	@echo built >out
    files: {src: ""}
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        {{any}}Makefile{{any}}1{{any}}
        colour = red
        {{lines}}
  - name: built-in-definitions
    makefile: |
      colour = red
      out: src
      	@echo built >out
    files: {src: ""}
    args: [-p, -f, /dev/null]
    expect:
      stdout: |
        {{lines}}
        CC = cc
        {{lines}}
        %.o: %.c
        {{lines}}
      stderr: |
        make: *** No targets.  Stop.
      status: 2
