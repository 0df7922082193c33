section: 3.9
rule: The result of the second expansion is parsed like any list of prerequisites.
cases:
  - name: order-only
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      deps = a | b
      all: $$(deps) $$@.dir
      	@echo '[$^] [$|]'
      a b all.dir: ;
    expect:
      stdout: |
        [a] [b all.dir]

  - name: wildcards
    cites: [3.9/4, 3.9/28, 4.4/13, 10.5.3/26]
    makefile: |
      .SECONDEXPANSION:
      all: $$@-*.in
      	@echo $^
    files:
      all-1.in: ""
      other-1.in: ""
    expect:
      stdout: |
        all-1.in

  - name: empty
    cites: [3.9/4, 6.5/12, 10.5.3/18, 10.5.3/26]
    makefile: |
      .SECONDEXPANSION:
      all: $$(nothing) $$(nothing)
      	@echo '[$<] [$^]'
    expect:
      stdout: |
        [] []

  - name: directory-search
    cites: [3.9/4, 3.9/28, 4.5.1/3, 4.5.4/4]
    makefile: |
      .SECONDEXPANSION:
      VPATH = src
      all: $$@.in
      	@echo $^
    files:
      src/all.in: ""
    expect:
      stdout: |
        src/all.in
