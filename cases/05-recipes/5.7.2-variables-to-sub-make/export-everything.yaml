section: 5.7.2
rule: >-
  `export` alone exports every variable with a plain name that is not unexported by name.
cases:
  - name: earlier-and-later-variables
    cites: [5.7.2/23, 5.7.2/24, 5.7.2/25, 5.7.2/3]
    makefile: |
      a = 1
      unexport c
      export
      b = 2
      c = 3
      all:
      	@echo "$$a $$b $${c-unset}"
    expect:
      stdout: |
        1 2 unset
  - name: not-built-in-or-automatic-variables
    note: The manual says that built-in variables are not normally passed down, and does not say that `export` alone changes this.
    basis: observed
    makefile: |
      export
      all:
      	@echo "$${CC-unset} $${RM-unset}"
    expect:
      stdout: |
        unset unset
  - name: target-specific-variables
    cites: [5.7.2/23, 5.7.2/24, 6.11/4, 5.7.2/3]
    makefile: |
      export
      all: a = local
      all:
      	@echo "$$a"
    expect:
      stdout: |
        local
  - name: odd-names-stay-behind
    cites: [5.7.2/29, 5.3.2/1, 5.5/3, 5.7.2/24, 5.3.2/3, 9/7, 9/8]
    since: 3.82
    requires: [printenv]
    makefile: |
      export
      SHELL = printenv
      .SHELLFLAGS =
      a_1 = plain
      a-1 = odd
      all:
      	@a_1
      	@a-1
    expect:
      stdout: |
        plain
      stderr: |
        make: *** [Makefile:8: all] Error 1
      status: 2
  - name: sub-make-does-not-inherit-the-mode
    cites: [5.7.2/4, 5.7.2/5, 5.7.2/23, 6.10/10, 5.7.1/2, 3.2/10, 5.7.2/3]
    makefile: |
      export
      a = outer
      all:
      	@$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        b = inner
        all:
        	@echo "$$a $${b-unset}"
    expect:
      stdout: |
        outer unset
