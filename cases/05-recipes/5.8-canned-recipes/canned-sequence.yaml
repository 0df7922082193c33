section: 5.8
rule: A variable made with `define` can stand for several recipe lines.
cases:
  - name: runs-in-place
    cites: [5.8/1, 5.8/4, 5.8/9, 5.8/15, 5.2/1]
    makefile: |
      define steps
      echo b
      echo c
      endef
      all:
      	@echo a
      	$(steps)
      	@echo d
    expect:
      stdout: |
        a
        echo b
        b
        echo c
        c
        d
  - name: text-around-joins-the-outer-lines
    cites: [5.8/10, 5.8/15, 5.8/21, 6.8/4]
    makefile: |
      define steps
      one
      echo two
      endef
      all:
      	@echo zero $(steps) three
    expect:
      stdout: |
        zero one
        two three
  - name: nested
    cites: [5.8/11, 5.8/15, 5.8/17, 6.8/4]
    makefile: |
      define inner
      @echo b
      @echo c
      endef
      define outer
      @echo a
      $(inner)
      endef
      all:
      	$(outer)
    expect:
      stdout: |
        a
        b
        c
  - name: generated-by-foreach
    basis: observed
    makefile: |
      define step
      @echo item $(n)

      endef
      all:
      	$(foreach n,1 2,$(step))
    expect:
      stdout: |
        item 1
        item 2
  - name: is-an-ordinary-variable
    cites: [5.8/2, 9.5/2, 5.8/15, 5.8/17, 6.8/4]
    makefile: |
      define steps
      @echo canned
      endef
      all:
      	$(steps)
    args: ["steps=@echo replaced"]
    expect:
      stdout: |
        replaced
