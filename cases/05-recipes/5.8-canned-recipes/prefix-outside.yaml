section: 5.8
rule: A prefix on the line that uses a canned sequence applies to all of its lines.
cases:
  - name: at-sign
    cites: [5.8/21, 5.8/22, 5.2/1, 6.8/4]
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
    cites: [5.8/21, 5.5/14, 5.5/7, 6.8/4, 5.8/17]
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
    cites: [5.8/21, 9.3/26, 5.2/6, 6.8/4]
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
    basis: quirk
    note: GNU make spreads only a prefix that is written out, and no makefile wants the later lines echoed after `$(Q)`.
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
