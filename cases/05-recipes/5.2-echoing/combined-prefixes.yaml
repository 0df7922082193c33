section: 5.2
rule: The prefixes `@`, `-` and `+` may be mixed, repeated and separated by blanks.
basis: observed
cases:
  - name: either-order
    makefile: |
      all:
      	@-exit 31
      	-@exit 32
      	+@echo done
    expect:
      stdout: |
        done
      stderr: |
        make: [Makefile:2: all] Error 31 (ignored)
        make: [Makefile:3: all] Error 32 (ignored)
  - name: blanks-and-repeats
    makefile: |
      all:
      	 @ @	+ echo hi
    expect:
      stdout: |
        hi
  - name: minus-and-plus-are-not-echoed
    makefile: |
      all:
      	- echo a
      	+ echo b
    expect:
      stdout: |
        echo a
        a
        echo b
        b
  - name: prefixes-alone
    makefile: |
      all:
      	@
      	-
      	+@-
      	echo end
    expect:
      stdout: |
        echo end
        end
