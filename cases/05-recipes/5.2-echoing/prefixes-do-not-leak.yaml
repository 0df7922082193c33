section: 5.2
rule: A prefix, `.SILENT` or `.IGNORE` for one target has no effect on another, even if they share a recipe.
cases:
  - name: at-sign-from-a-target-specific-variable
    basis: observed
    makefile: |
      quiet: Q = @
      quiet loud:
      	$(Q)echo $@
    args: [quiet, loud]
    expect:
      stdout: |
        quiet
        echo loud
        loud
  - name: minus-from-a-target-specific-variable
    basis: observed
    makefile: |
      lax: try = -
      lax strict:
      	@$(try)exit 3
      	@echo after $@
    args: [lax, strict]
    expect:
      stdout: |
        after lax
      stderr: |
        make: [Makefile:3: lax] Error 3 (ignored)
        make: *** [Makefile:3: strict] Error 3
      status: 2
  - name: plus-from-a-variable
    basis: observed
    rule: A `+` that a variable supplies makes its line run under `-n`.
    makefile: |
      always = +
      all:
      	$(always)touch a
      	touch b
    args: [-n]
    expect:
      stdout: |
        touch a
        touch b
      files: {a: ""}
      absent: [b]
  - name: silent-for-one-target-of-a-pattern-rule
    cites: [4.9/43, 5.2/1, 10.5.3/12, 9.2/9, 10.5.1/15]
    makefile: |
      .SILENT: a.out
      %.out:
      	echo $@
    args: [a.out, b.out]
    expect:
      stdout: |
        a.out
        echo b.out
        b.out
  - name: silent-covers-each-double-colon-rule
    cites: [4.9/43, 4.13/11, 4.13/7]
    rule: '`.SILENT` for a target covers all of its double-colon rules.'
    makefile: |
      .SILENT: all
      all::
      	echo one
      all::
      	echo two
    expect:
      stdout: |
        one
        two
  - name: ignore-is-not-inherited-by-prerequisites
    cites: [4.9/28, 5.5/3, 5.5/16, 9/7, 9/8, 4.3/2]
    makefile: |
      .IGNORE: all
      all: dep
      	@echo never
      dep:
      	@echo dep; exit 3
    expect:
      stdout: |
        dep
      stderr: |
        make: *** [Makefile:5: dep] Error 3
      status: 2
  - name: ignore-for-one-target-of-a-pattern-rule
    cites: [4.9/28, 5.5/3, 10.5.3/12, 5.5/14, 9.2/9, 9/7, 9/8, 10.5.1/15]
    makefile: |
      .IGNORE: a.out
      %.out:
      	@exit 3
      	@echo after $@
    args: [a.out, b.out]
    expect:
      stdout: |
        after a.out
      stderr: |
        make: [Makefile:3: a.out] Error 3 (ignored)
        make: *** [Makefile:3: b.out] Error 3
      status: 2
  - name: canned-prefix-ends-with-its-line
    cites: [5.8/15, 5.8/17, 5.5/3, 5.5/14, 5.2/1, 9/7, 9/8, 6.8/4]
    rule: A prefix on the last line of a canned recipe does not reach the recipe line after it.
    makefile: |
      define steps
      -@exit 3
      endef
      all:
      	$(steps)
      	exit 4
      	@echo never
    expect:
      stdout: |
        exit 4
      stderr: |
        make: [Makefile:5: all] Error 3 (ignored)
        make: *** [Makefile:6: all] Error 4
      status: 2
