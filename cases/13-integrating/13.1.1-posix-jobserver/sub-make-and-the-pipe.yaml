section: 13.1.1
rule: A sub-make has the jobserver of its parent wherever it is in the recipe, unless it starts one of its own.
basis: observed
cases:
  - name: after-a-plain-line
    since: 4.4.1
    makefile: |
      all:
      	@echo plain
      	@$(MAKE) -s below
      below: ; @echo '$(filter -j%,$(MAKEFLAGS))'
    args: [-j2, --jobserver-style=pipe]
    expect:
      stdout: |
        plain
        -j2
  - name: own-jobserver-from-a-makefile
    since: 4.2
    makefile: |
      all: ; @$(MAKE) -s -f below.mk
    files:
      below.mk: |
        MAKEFLAGS += -j3
        all: ; @echo $(filter -j%,$(MAKEFLAGS)) $(words $(filter --jobserver-auth=%,$(MAKEFLAGS)))
    args: [-j2]
    expect:
      stdout: |
        -j3 1
      stderr: |
        {{lines}}
