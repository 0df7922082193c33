section: 5.5
rule: With `-i` errors are ignored in every line of every recipe.
cases:
  - name: explicit-and-pattern-rules
    cites: [5.5/11, 5.5/14, 10.5.3/12, 4.3/2, 10.5.1/15]
    makefile: |
      all: n.out
      	@exit 32
      	@echo all
      %.out:
      	@exit 31
      	@echo $@
    args: [-i]
    expect:
      stdout: |
        n.out
        all
      stderr: |
        make: [Makefile:5: n.out] Error 31 (ignored)
        make: [Makefile:2: all] Error 32 (ignored)
      stderr_has: [31, 32]
  - name: missing-rule-is-still-fatal
    cites: [5.5/11, 9.6/10, 9.2/9, B/19, 9/7, 4.3/2]
    makefile: |
      all: first nowhere
      	@echo never
      first:
      	@echo first
    args: [-i, first, all]
    expect:
      stdout: |
        first
      stderr: |
        make: *** No rule to make target 'nowhere', needed by 'all'.  Stop.
      stderr_has: [nowhere]
      status: 2
  - name: reaches-a-sub-make
    cites: [5.5/11, 5.5/14, 5.7.3/1, 5.7.3/5, 5.7.1/2, 9.2/8]
    section: 5.7.3
    makefile: |
      all:
      	@$(MAKE) inner
      inner:
      	@exit 37
      	@echo next
    args: [-i, --no-print-directory]
    expect:
      stdout: |
        next
      stderr: |
        make[1]: [Makefile:4: inner] Error 37 (ignored)
