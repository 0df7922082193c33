section: 5.5
rule: A leading `-` makes a failure of that line harmless, and is not passed to the shell.
cases:
  - name: that-line-only
    cites: [5.5/3, 5.5/7, 5.5/8, 5.5/9, 5.5/14, 5.2/1, 9/7, 9/8]
    makefile: |
      all:
      	-exit 31
      	exit 32
      	echo never
    expect:
      stdout: |
        exit 31
        exit 32
      stderr: |
        make: [Makefile:2: all] Error 31 (ignored)
        make: *** [Makefile:3: all] Error 32
      status: 2
  - name: success-prints-no-message
    cites: [5.5/2, 5.5/8, 5.5/14, 5.2/1]
    makefile: |
      all:
      	-echo fine
    expect:
      stdout: |
        echo fine
        fine
      exact: [stderr]
  - name: from-a-variable
    basis: observed
    makefile: |
      try = -
      all:
      	@$(try)exit 37
      	@echo next
    expect:
      stdout: |
        next
      stderr: |
        make: [Makefile:3: all] Error 37 (ignored)
  - name: does-not-reach-into-a-sub-make
    cites: [5.5/3, 5.5/7, 5.5/14, 5.7.1/2, 9.2/8]
    makefile: |
      all:
      	-@$(MAKE) inner
      	@echo next
      inner:
      	@exit 37
      	@echo never
    args: [--no-print-directory]
    expect:
      stdout: |
        next
      stderr: |
        make[1]: *** [Makefile:5: inner] Error 37
        make: [Makefile:2: all] Error 2 (ignored)
