section: 5.8
rule: A prefix on the line that uses a canned sequence applies to all of its lines.
cases:
  - name: at-sign
    makefile: |
      define steps
      echo a
      echo b
      endef
      all:
      	@$(steps)
      	echo c
    expect:
      stdout: |
        a
        b
        echo c
        c
  - name: minus
    makefile: |
      define steps
      @exit 31
      @exit 32
      @echo end
      endef
      all:
      	-$(steps)
    expect:
      stdout: |
        end
      stderr: |
        make: [Makefile:7: all] Error 31 (ignored)
        make: [Makefile:7: all] Error 32 (ignored)
  - name: plus
    makefile: |
      define steps
      touch a
      touch b
      endef
      all:
      	+$(steps)
    args: [-n]
    expect:
      stdout: |
        touch a
        touch b
      files: {a: "", b: ""}
  - name: prefix-from-a-variable-covers-one-line
    basis: observed
    makefile: |
      Q = @
      define steps
      echo a
      echo b
      endef
      all:
      	$(Q)$(steps)
    expect:
      stdout: |
        a
        echo b
        b
