section: 9.8
rule: The -p option prints the variables and rules, with their locations, and make otherwise acts as usual.
cases:
  - name: short-p
    cites: [9.8/70]
    makefile: |
      colour = red
      out: src
      	@echo built >out
    files: {src: ""}
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        {{any}}colour{{any}}red{{any}}
        {{any}}out{{any}}src{{any}}
      any_order: true
      files:
        out: |
          built
  - name: print-data-base
    cites: [9.8/70]
    makefile: |
      colour = red
      out: src
      	@echo built >out
    files: {src: ""}
    args: [--print-data-base]
    expect:
      stdout: |
        {{lines}}
        {{any}}colour{{any}}red{{any}}
        {{any}}out{{any}}src{{any}}
      any_order: true
      files:
        out: |
          built
  - name: with-question
    cites: [9.8/70, 9.8/72, 9/9, 9.8/76]
    makefile: |
      colour = red
      out: src
      	@echo built >out
    files: {src: ""}
    args: [-qp]
    expect:
      stdout: |
        {{lines}}
        {{any}}out{{any}}src{{any}}
        {{lines}}
      status: 1
      absent: [out]
  - name: version
    cites: [9.8/71, 9.8/85, 9.8/109, 5.7.1/2, 9.8/70]
    makefile: |
      all:
      	@$(MAKE) -v >version; $(MAKE) -p other >base
      	@line=`sed 1q version`; test -n "$$line" && grep -qF -e "$$line" base && echo shown
      other: ; @:
    args: [-s]
    expect:
      stdout: |
        shown
    writes: [base, version]
  - name: variable-location
    cites: [9.8/74, 9.8/70]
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
        {{lines}}
    writes: [out]
  - name: built-in-definitions
    cites: [9.8/73, B/23, 3.2/10, 9.8/70, 9/7, 10.3/18, 10.2/11]
    makefile: |
      colour = red
      out: src
      	@echo built >out
    files: {src: ""}
    args: [-p, -f, /dev/null]
    expect:
      stdout: |
        {{lines}}
        {{any}}CC{{any}}
        {{any}}.o{{any}}
      any_order: true
      stderr: |
        make: *** No targets.  Stop.
      status: 2
