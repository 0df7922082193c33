section: 5.7
rule: What describes one run of make is not inherited by its sub-makes.
cases:
  - name: restart-count
    cites: [6.14/12, 6.14/13, 10.5.3/12, 3.5/5, 3.5/6, 6.5/12, 5.7.1/2, 3.2/10, 3.3/1, 3.3/22, 3.3/25]
    rule: A sub-make of a make that restarted has not restarted itself.
    makefile: |
      all:
      	@echo top $(MAKE_RESTARTS)
      	@$(MAKE) -f sub.mk
      -include gen.mk
      gen.mk:
      	@touch $@
    files:
      sub.mk: |
        all:
        	@echo 'sub [$(MAKE_RESTARTS)]'
    writes: [gen.mk]
    args: [-s]
    expect:
      stdout: |
        top 1
        sub []
  - name: goals-and-default-goal-under-export
    cites: [9.2/3, 9.2/12, 9.2/13, 5.7.2/24, 5.7.1/2, 3.2/10, 9.2/8]
    rule: Under `export` alone, a sub-make still has its own goals and default goal.
    makefile: |
      export
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        first:
        	@echo 'first [$(MAKECMDGOALS)]'
        all:
        	@echo wrong
    args: [-s, all]
    expect:
      stdout: |
        first []
  - name: target-specific-export-reaches-one-sub-make
    cites: [6.11/4, 6.11/7, 5.7.2/4, 5.7.2/16, 9.2/9, 6.5/12, 5.7.1/2, 3.2/10]
    rule: A target-specific export reaches the sub-make of its own target, and not the next one.
    makefile: |
      a: export v = local
      a b:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        all:
        	@echo '[$(v)]'
    args: [-s, a, b]
    expect:
      stdout: |
        [local]
        []
  - name: restart-after-a-relative-directory-option
    cites: [3.5/6, 5.7/7, 5.7.2/41, 10.5.3/12, 5.7.1/2, 9.8/6, 3.3/1, 3.3/22, 3.5/5, 3.3/25]
    rule: A sub-make that restarts after `-C` stays in its directory and at its level.
    makefile: |
      all:
      	@$(MAKE) -C sub
    files:
      sub/Makefile: |
        all:
        	@echo $(CURDIR) $(MAKELEVEL)
        -include gen.mk
        gen.mk:
        	@touch $@
      sub/sub: {dir: true}
    writes: [sub/gen.mk]
    args: [-s]
    expect:
      stdout: |
        {{dir}}/sub 1
  - name: file-made-by-a-sub-make-outdates-its-user
    cites: [4.3/3, 4.7/2, 2.3/19, 10.5.3/12, 4.7/1, 5.7.1/2, 9.8/6, 4.3/2]
    rule: A file that a sub-make has changed outdates what depends on it, and an unchanged one does not.
    makefile: |
      prog: sub/lib
      	@echo linking; touch $@
      sub/lib: FORCE
      	@$(MAKE) -C sub
      FORCE:
    files:
      sub/Makefile: "lib: src ; @touch $@\n"
      sub/lib: {age: 60}
      prog: {age: 40}
      sub/src: {age: 20}
    steps:
      - args: [-s]
        expect:
          stdout: |
            linking
        writes: [prog, sub/lib]
      - args: [-s]
        expect: {}
