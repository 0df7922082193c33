section: 5.8
rule: A prefix on one line of a canned sequence applies to that line alone.
cases:
  - name: at-sign-on-a-later-line
    cites: [5.8/15, 5.8/17, 5.2/1, 6.8/4]
    makefile: |
      define steps
      echo a
      @echo b
      echo c
      endef
      all:
      	$(steps)
    expect:
      stdout: |
        echo a
        a
        b
        echo c
        c
  - name: at-sign-on-the-first-line
    cites: [5.8/17, 5.8/18, 5.8/19, 5.8/20, 5.8/15, 5.2/1, 6.8/4]
    makefile: |
      define steps
      @echo a
      echo b
      endef
      all:
      	$(steps)
    expect:
      stdout: |
        a
        echo b
        b
  - name: minus
    cites: [5.8/15, 5.8/17, 5.5/7, 5.5/14, 5.5/3, 5.5/8, 5.2/1, 9/7, 9/8, 6.8/4]
    makefile: |
      define steps
      -exit 31
      exit 32
      endef
      all:
      	$(steps)
    expect:
      stdout: |
        exit 31
        exit 32
      stderr: |
        make: [Makefile:6: all] Error 31 (ignored)
        make: *** [Makefile:6: all] Error 32
      status: 2
  - name: plus-on-the-last-line
    cites: [5.8/15, 5.8/17, 9.3/27, 9.3/28, 5.2/6, 6.8/4]
    makefile: |
      define steps
      echo a
      +echo b
      endef
      all:
      	$(steps)
    args: [-n]
    expect:
      stdout: |
        echo a
        echo b
        b
  - name: plus-on-the-first-line
    cites: [5.8/15, 5.8/17, 9.3/27, 9.3/28, 5.2/6, 6.8/4]
    erratum: canned-plus-spreads
    note: >-
      The manual treats each line of a canned sequence as if it stood alone in the rule. GNU make extends a `+`
      to the lines after it, so they run under -n.
    makefile: |
      define steps
      +echo a
      echo b
      endef
      all:
      	$(steps)
    args: [-n]
    expect:
      stdout: |
        echo a
        a
        echo b
    gnu:
      stdout: |
        echo a
        a
        echo b
        b
