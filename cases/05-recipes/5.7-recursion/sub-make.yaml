section: 5.7
rule: A recipe can run make in another directory, by `cd` or by `-C`.
cases:
  - name: both-forms
    makefile: |
      all:
      	@cd sub && $(MAKE)
      	@$(MAKE) -C sub
      	@pwd
    files:
      sub/Makefile: |
        all:
        	@pwd
    expect:
      stdout: |
        make[1]: Entering directory '{{dir}}/sub'
        {{dir}}/sub
        make[1]: Leaving directory '{{dir}}/sub'
        make[1]: Entering directory '{{dir}}/sub'
        {{dir}}/sub
        make[1]: Leaving directory '{{dir}}/sub'
        {{dir}}
  - name: failure-travels-up
    makefile: |
      all:
      	@$(MAKE) -s -C sub
      	@echo never
    files:
      sub/Makefile: |
        all:
        	@echo start; exit 37
    expect:
      stdout: |
        start
      stderr: |
        make[1]: *** [Makefile:2: all] Error 37
        make: *** [Makefile:2: all] Error 2
      status: 2
  - name: shares-no-rules-or-goals
    makefile: |
      wanted:
      	@$(MAKE) -s -C sub
      %.out:
      	@echo outer rule
    files:
      sub/Makefile: |
        first: n.out
        	@echo first
        wanted:
        	@echo wanted
        n.out:
    args: [wanted]
    expect:
      stdout: |
        first
  - name: directory-target-needs-phony
    makefile: |
      all: one two
      .PHONY: two
      one two:
      	@$(MAKE) -s -C $@
    files:
      one/Makefile: |
        all: ; @echo one
      two/Makefile: |
        all: ; @echo two
    expect:
      stdout: |
        two
