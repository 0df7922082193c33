section: 5.7.3
rule: Giving a sub-make an empty `MAKEFLAGS` keeps the parent's options from it.
cases:
  - name: as-an-argument
    cites: [5.7.3/19, 5.2/9, 5.7.3/1, 5.7.3/5, 5.7.1/2, 9.2/8, 5.2/1]
    erratum: makeflags-argument-keeps-options
    note: >-
      The manual gives `$(MAKE) MAKEFLAGS=` as the way not to pass options down. GNU make's sub-make has
      read them from its environment by then, and obeys them.
    makefile: |
      all:
      	@$(MAKE) --no-print-directory inner MAKEFLAGS=
      inner:
      	echo inner
    args: [-s]
    expect:
      stdout: |
        echo inner
        inner
    gnu:
      stdout: |
        inner
  - name: in-the-environment
    cites: [5.7.3/1, 5.7.3/4, 5.7.3/5, 5.2/9, 5.7.1/2, 9.2/8, 5.2/1]
    makefile: |
      all:
      	@MAKEFLAGS= $(MAKE) --no-print-directory inner
      inner:
      	echo inner
    args: [-s]
    expect:
      stdout: |
        echo inner
        inner
  - name: argument-empties-it-for-the-next-level
    cites: [5.7.3/19, 5.2/9, 5.7.3/1, 5.7.3/5, 5.7.2/10, 5.7.1/2, 9.2/8, 5.2/1]
    makefile: |
      all:
      	@$(MAKE) --no-print-directory middle MAKEFLAGS=
      middle:
      	@$(MAKE) --no-print-directory last
      last:
      	echo last
    args: [-s]
    expect:
      stdout: |
        echo last
        last
