section: 3.6
rule: A match-anything rule with a forced prerequisite hands every other target to another makefile.
cases:
  - name: own-and-forwarded-targets
    cites: [3.6/5, 3.6/7, 3.6/8, 3.6/9, 10.5.3/12, 9.2/9, 4.10/4, 5.7.1/2, 10.5.1/8, 5.9/7, 3.2/1, 3.2/10, 3.5/10, 3.6/11, 3.6/13]
    makefile: |
      docs tests:
      	@echo base $@
    files:
      GNUmakefile: |
        docs:
        	@echo local docs
        %: always
        	@$(MAKE) -s -f Makefile $@
        always: ;
        GNUmakefile: ;
    args: [docs, tests]
    expect:
      stdout: |
        local docs
        base tests

  - name: forwarded-even-if-the-file-exists
    cites: [3.6/10, 3.6/11, 3.6/12, 10.5.3/12, 9.2/8, 5.9/7, 3.5/10, 3.6/13]
    makefile: |
      %: always
      	@echo forward $@
      always: ;
      Makefile: ;
    files:
      report: ""
    args: [report]
    expect:
      stdout: |
        forward report

  - name: the-makefile-itself-is-forwarded-first
    cites: [3.5/5, 3.6/11, 3.6/12, 10.5.3/12, 9.2/8, 5.9/7, 3.5/3, 3.5/6, 3.6/13]
    makefile: |
      %: always
      	@echo forward $@
      always: ;
    args: [report]
    expect:
      stdout: |
        forward Makefile
        forward report

  - name: loop-without-the-empty-recipe
    cites: [3.6/13, B/3, B/28, 10.5.3/12, 9.2/8, 10.5.1/8, 3.5/10, 3.6/11, 4.3/2]
    makefile: |
      %: always
      	@echo forward $@
      always:
      Makefile: ;
    args: [report]
    expect:
      stdout: |
        forward always
        forward report
      stderr: |
        make: Circular always <- always dependency dropped.
