section: 5.7.3
rule: A variable from the command line has the same value and rank in every sub-make.
cases:
  - name: empty-value
    cites: [5.7.3/10, 5.7.3/11, 9.5/2, 5.7.1/2, 3.2/10]
    makefile: |
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        v = own
        all:
        	@printf '[%s]\n' '$(v)'
    args: [-s, v=]
    expect:
      stdout: |
        []
  - name: value-that-looks-like-options
    cites: [5.7.3/10, 5.7.3/11, 9.5/8, 9.5/2, 5.7.1/2, 3.2/10]
    makefile: |
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        v = own
        all:
        	@printf '[%s]\n' '$(v)'
    args: [-s, "v=-n -C x -- -k"]
    expect:
      stdout: |
        [-n -C x -- -k]
  - name: value-that-ends-in-a-backslash
    cites: [5.7.3/10, 5.7.3/11, 9.5/1, 9.5/2, 5.7.1/2, 3.2/10]
    makefile: |
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        v = own
        w = own
        all:
        	@printf '[%s] [%s]\n' '$(v)' '$(w)'
    args: [-s, 'v=a\', 'w=b\']
    expect:
      stdout: |
        [a\] [b\]
  - name: value-with-a-tab
    cites: [5.7.3/10, 5.7.3/11, 9.5/9, 9.5/2, 5.7.1/2, 3.2/10]
    makefile: |
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        v = own
        all:
        	@printf '[%s]\n' '$(v)'
    args: [-s, "v=a\tb"]
    expect:
      stdout: |
        [a	b]
  - name: name-that-cannot-be-exported
    cites: [5.7.3/10, 5.7.3/11, 5.7.2/12, 9.5/2, 5.7.1/2, 3.2/10]
    makefile: |
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        lib.a-flags = own
        all:
        	@echo '[$(lib.a-flags)]'
    args: [-s, lib.a-flags=given]
    expect:
      stdout: |
        [given]
  - name: beats-the-environment-of-the-recipe-line
    cites: [5.7.3/11, 6.10/3, 5.7.3/10, 9.5/2, 5.7.1/2, 3.2/10]
    makefile: |
      all:
      	@v=line $(MAKE) -f sub.mk
    files:
      sub.mk: |
        v = own
        all:
        	@printf '[%s]\n' '$(v)'
    args: [-s, v=given]
    expect:
      stdout: |
        [given]
  - name: argument-of-one-sub-make-does-not-reach-the-next
    cites: [5.7.3/10, 9.5/2, 9.5/1, 5.7.1/2, 3.2/10]
    rule: The arguments of one sub-make do not reach the next.
    makefile: |
      all:
      	@$(MAKE) -f sub.mk v=first
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        v = own
        all:
        	@printf '[%s]\n' '$(v)'
    args: [-s]
    expect:
      stdout: |
        [first]
        [own]
  - name: survives-a-restart-in-the-sub-make
    cites: [5.7.3/11, 3.5/6, 10.5.3/12, 9.5/1, 5.7.3/10, 9.5/2, 5.7.1/2, 3.2/10, 3.3/1, 3.3/22, 3.5/5, 3.3/25]
    makefile: |
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        v = own
        all:
        	@echo '[$(v)]'
        -include gen.mk
        gen.mk:
        	@touch $@
    writes: [gen.mk]
    args: [-s, "v=a b"]
    expect:
      stdout: |
        [a b]
