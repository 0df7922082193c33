section: 5.7.2
rule: The last `export` or `unexport` that stands alone decides for the whole run.
cases:
  - name: cancels-an-included-export
    cites: [5.7.2/35, 5.7.2/36, 5.7.2/38, 5.7.2/24, 3.3/1, 5.7.2/3]
    makefile: |
      include common.mk
      a = 1
      all:
      	@echo "$${a-unset}"
      unexport
    files:
      common.mk: |
        export
    expect:
      stdout: |
        unset
  - name: later-export-covers-earlier-rules
    cites: [5.7.2/37, 5.7.2/38, 5.7.2/24, 5.7.2/3]
    makefile: |
      unexport
      a = 1
      all:
      	@echo "$${a-unset}"
      export
    expect:
      stdout: |
        1
  - name: spares-named-and-inherited-variables
    cites: [5.7.2/19, 5.7.2/36, 6.10/10, 9.5/1, 5.7.2/3]
    makefile: |
      export a = 1
      unexport
      all:
      	@echo "$$a $$b $$c"
    args: [c=3]
    env: {b: 2}
    expect:
      stdout: |
        1 2 3
