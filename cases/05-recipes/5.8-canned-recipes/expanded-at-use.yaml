section: 5.8
rule: References in a canned sequence are expanded in the rule that uses it.
cases:
  - name: automatic-variables
    cites: [5.8/5, 5.8/11, 5.8/12, 5.8/13, 10.5.3/12, 10.5.3/26, 9.2/9, 5.8/15, 5.8/17, 6.8/4]
    makefile: |
      define report
      @echo making $@
      @echo from $^
      endef
      a: x
      	$(report)
      b: x y
      	$(report)
    files:
      x: ""
      y: ""
    args: [a, b]
    expect:
      stdout: |
        making a
        from x
        making b
        from x y
  - name: later-and-target-specific-values
    cites: [5.8/5, 5.8/11, 6.11/4, 6.2.1/3, 5.8/15, 5.8/17, 6.8/4]
    makefile: |
      define report
      @echo $(v) $(w)
      endef
      all: v = local
      all:
      	$(report)
      w = later
    expect:
      stdout: |
        local later
  - name: doubled-dollar
    cites: [5.8/5, 5.8/11, 5.8/15, 5.8/17, 6.8/4]
    makefile: |
      define report
      @v=shell; echo $$v
      endef
      all:
      	$(report)
    expect:
      stdout: |
        shell
