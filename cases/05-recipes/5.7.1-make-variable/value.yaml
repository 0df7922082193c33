section: 5.7.1
rule: >-
  `MAKE` holds the file name by which make was invoked.
cases:
  - name: absolute-name
    cites: [5.7.1/2, 5.7.1/3]
    makefile: |
      all:
      	@echo $(MAKE)
    expect:
      stdout: |
        {{make}}
  - name: holds-no-options
    cites: [5.7.1/2]
    makefile: |
      all:
      	@echo $(MAKE)
    args: [-k, -f, Makefile, v=1]
    expect:
      stdout: |
        {{make}}
  - name: name-found-on-path
    cites: [5.7.1/2, 6.10/10]
    requires: [argv0]
    makefile: |
      all:
      	@make -s inner
      inner:
      	@echo $(MAKE)
    expect:
      stdout: |
        make
  - name: relative-name-survives-cd
    cites: [5.7.1/1, 5.7.1/4, 9.2/8]
    rule: '`cd DIR && $(MAKE)` runs the same make, also if it was invoked by a relative name.'
    makefile: |
      all:
      	@tools/make -s middle
      middle:
      	@cd sub && $(MAKE)
    files:
      sub/Makefile: |
        all:
        	@echo reached
      tools/make: {symlink: "{{make}}"}
    expect:
      stdout: |
        reached
  - name: environment-replaces-it
    rule: A `MAKE` in the environment replaces the default value.
    cites: [6.10/2, B/39]
    makefile: |
      all:
      	@echo $(MAKE)
    env: {MAKE: other-make}
    expect:
      stdout: |
        other-make
