section: 5.7
rule: A recipe can run make in another directory, by `cd` or by `-C`.
cases:
  - name: both-forms
    cites: [5.7/1, 5.7/4, 5.3/2, 5.7.1/2, 9.8/6]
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
    cites: [5.7/4, 5.5/3, 5.5/17, 5.7.1/2, 9.8/6, 9/8]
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
    cites: [5.7/4, 9.8/6, 9.2/3, 5.7.1/2, 9.2/8, 4.3/2]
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
    cites: [5.7/6, 4.9/3, 4.2/15, 10.5.3/12, 4.6/8, 5.7.1/2, 9.8/6, 4.3/2]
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
