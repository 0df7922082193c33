section: 5.8
rule: A variable made with `define` can stand for several recipe lines.
cases:
  - name: runs-in-place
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
