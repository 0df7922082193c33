section: 3.9
rule: The result of the second expansion is parsed like any list of prerequisites.
basis: observed
cases:
  - name: order-only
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
    makefile: |
      .SECONDEXPANSION:
      all: $$(nothing) $$(nothing)
      	@echo '[$<] [$^]'
    expect:
      stdout: |
        [] []

  - name: directory-search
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
