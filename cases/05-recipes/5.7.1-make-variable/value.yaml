section: 5.7.1
rule: >-
  `MAKE` holds the file name by which make was invoked.
cases:
  - name: absolute-name
    makefile: |
      all:
      	@echo $(MAKE)
    expect:
      stdout: |
        {{make}}
  - name: holds-no-options
    makefile: |
      all:
      	@echo $(MAKE)
    args: [-k, -f, Makefile, v=1]
    expect:
      stdout: |
        {{make}}
  - name: name-found-on-path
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
    basis: observed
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
    basis: observed
    makefile: |
      all:
      	@echo $(MAKE)
    env: {MAKE: other-make}
    expect:
      stdout: |
        other-make
