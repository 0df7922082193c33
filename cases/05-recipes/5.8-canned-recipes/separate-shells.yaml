section: 5.8
rule: Each line of a canned sequence runs as a recipe line of its own.
cases:
  - name: no-shared-state
    cites: [5.8/15, 5.8/16, 5.8/17, 6.8/4]
    makefile: |
      define steps
      @cd sub; v=set
      @echo "[$$v]"; pwd
      endef
      all:
      	$(steps)
    files:
      sub: {dir: true}
    expect:
      stdout: |
        []
        {{dir}}
  - name: failure-stops-the-sequence
    cites: [5.8/15, 5.5/3, 5.8/17, 9/7, 9/8, 6.8/4]
    makefile: |
      define steps
      @echo start
      @exit 37
      @echo never
      endef
      all:
      	$(steps)
    expect:
      stdout: |
        start
      stderr: |
        make: *** [Makefile:7: all] Error 37
      status: 2
  - name: continued-line-is-one-command
    cites: [5.8/15, 5.1.1/3, 5.8/17, 6.8/4]
    makefile: |
      define steps
      @v=kept; \
      echo "[$$v]"
      endef
      all:
      	$(steps)
    expect:
      stdout: |
        [kept]
  - name: blank-and-indented-lines
    basis: observed
    makefile: |
      define steps

      	echo a

          @echo b
      endef
      all:
      	$(steps)
    expect:
      stdout: |
        echo a
        a
        b
