section: 9.8
rule: Each debugging level reports on its subject, in whatever words and on either stream.
cases:
  - name: default-level
    cites: [9.8/12, 9.8/14, 9.8/18, 3.3/1, 9.8/85, 3.2/10, 5.7.1/2]
    rule: '`--debug` names a target that is out of date, and still makes it.'
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk --debug >log 2>&1
      	@for name in product; do if grep -q $$name log; then echo $$name; fi; done
    files:
      sub.mk: |
        product: ingredient ; @touch built
        include settings.mk
      settings.mk: |
        v = 1
      ingredient: {age: 20}
    expect:
      stdout: |
        product
      files: {built: ""}
    writes: [log]
  - name: verbose
    cites: [9.8/19, 9.8/20, 3.3/1, 9.8/85, 3.2/10, 5.7.1/2, 9.8/18]
    rule: The verbose level also names the makefiles and the prerequisites that need no work.
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk --debug=v >log 2>&1
      	@for name in product ingredient settings.mk; do if grep -q $$name log; then echo $$name; fi; done
    files:
      sub.mk: |
        product: ingredient ; @touch built
        include settings.mk
      settings.mk: |
        v = 1
      ingredient: {age: 20}
    expect:
      stdout: |
        product
        ingredient
        settings.mk
      files: {built: ""}
    writes: [log]
  - name: implicit
    cites: [9.8/21, 9.8/22, 10.5.1/8, 9.8/85, 3.2/10, 5.7.1/2]
    rule: The implicit level says more than the basic one about a target that needs a search.
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk --debug=b n.up >less 2>&1
      	@$(MAKE) -s -f sub.mk --debug=i n.up >more 2>&1
      	@test `wc -l <more` -gt `wc -l <less` && echo longer
      	@grep -q n.up more && echo named
    files:
      sub.mk: |
        %.up: %.low ; @:
      n.low: {age: 20}
    expect:
      stdout: |
        longer
        named
    writes: [less, more]
  - name: jobs
    cites: [9.8/23, 9.8/85, 3.2/10, 5.7.1/2]
    rule: The jobs level reports on a command that is run.
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk  >less 2>&1
      	@$(MAKE) -s -f sub.mk --debug=j >more 2>&1
      	@test `wc -l <more` -gt `wc -l <less` && echo longer
    files:
      sub.mk: |
        product: ; @touch built
    expect:
      stdout: |
        longer
      files: {built: ""}
    writes: [less, more]
  - name: makefiles
    cites: [9.8/24, 9.8/25, 9.8/26, 9.8/27, 3.3/25, 9.8/85, 3.2/10, 9.5/1, 5.7.1/2, 3.3/1, 3.3/22, 3.5/5, 9.8/16, 9.8/18]
    rule: The levels `m` and `a` also cover what is remade for a makefile, and `b` does not.
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk --debug=$(level) >log 2>&1
      	@for name in product generator; do if grep -q $$name log; then echo $$name; fi; done
    files:
      sub.mk: |
        product: ; @:
        -include gen.mk
        gen.mk: generator ; @:
        generator: ; @:
    steps:
      - args: [level=b]
        expect:
          stdout: |
            product
        writes: [log]
      - args: [level=m]
        expect:
          stdout: |
            product
            generator
        writes: [log]
      - args: [level=a]
        expect:
          stdout: |
            product
            generator
        writes: [log]
  - name: everything
    cites: [9.8/9, 9.8/10, 9.8/11, 9.8/16, 3.3/1, 9.8/85, 3.2/10, 5.7.1/2, 9.8/19, 9.8/28]
    since: 4.4
    rule: '`-d` names every file that is considered, and prints even a silent recipe.'
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk -d >log 2>&1
      	@for name in product ingredient settings.mk built; do if grep -q $$name log; then echo $$name; fi; done
    files:
      sub.mk: |
        product: ingredient ; @touch built
        include settings.mk
      settings.mk: |
        v = 1
      ingredient: {age: 20}
    expect:
      stdout: |
        product
        ingredient
        settings.mk
        built
      files: {built: ""}
    writes: [log]
  - name: trace-after-d
    cites: [9.8/10, 9.8/17, 9.8/19, 9.8/108, 3.3/1, 9.8/85, 3.2/10, 5.7.1/2, 9.8/16]
    rule: '`--trace` does not cancel an earlier `-d`.'
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk -d --trace >log 2>&1
      	@for name in settings.mk; do if grep -q $$name log; then echo $$name; fi; done
    files:
      sub.mk: |
        product: ingredient ; @touch built
        include settings.mk
      settings.mk: |
        v = 1
      ingredient: {age: 20}
    expect:
      stdout: |
        settings.mk
      files: {built: ""}
    writes: [log]
  - name: trace-before-verbose
    cites: [9.8/19, 9.8/28, 9.8/108, 3.3/1, 9.8/85, 3.2/10, 5.7.1/2]
    rule: '`--trace` and another level both take effect.'
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk --trace --debug=v >log 2>&1
      	@for name in settings.mk built; do if grep -q $$name log; then echo $$name; fi; done
    files:
      sub.mk: |
        product: ingredient ; @touch built
        include settings.mk
      settings.mk: |
        v = 1
      ingredient: {age: 20}
    expect:
      stdout: |
        settings.mk
        built
      files: {built: ""}
    writes: [log]
  - name: trace
    cites: [9.8/28, 9.8/30, 9.8/107, 9.8/108, 3.3/1, 9.8/85, 3.2/10, 4.2/15, 5.7.1/2]
    rule: '`--trace` names the newer prerequisite and prints the silent recipe.'
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk --trace >log 2>&1
      	@for name in ingredient built; do if grep -q $$name log; then echo $$name; fi; done
    files:
      sub.mk: |
        product: ingredient ; @touch built
        include settings.mk
      settings.mk: |
        v = 1
      ingredient: {age: 20}
      product: {age: 40}
    expect:
      stdout: |
        ingredient
        built
      files: {built: ""}
    writes: [log]
  - name: level-after-none
    cites: [9.8/28, 9.8/31, 9.8/32, 3.3/1, 9.8/85, 3.2/10, 5.7.1/2]
    since: 4.4
    rule: A level that follows `n` takes effect.
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk --debug=a,n,p >log 2>&1
      	@for name in built settings.mk; do if grep -q $$name log; then echo $$name; fi; done
    files:
      sub.mk: |
        product: ingredient ; @touch built
        include settings.mk
      settings.mk: |
        v = 1
      ingredient: {age: 20}
    expect:
      stdout: |
        built
      files: {built: ""}
    writes: [log]
  - name: first-letter-and-spaces
    cites: [9.8/15, 9.8/19, 9.8/28, 3.3/1, 9.8/85, 3.2/10, 5.7.1/2]
    since: 4.4
    rule: Spaces separate levels too, and only the first letter of each counts.
    makefile: |
      all:
      	@$(MAKE) -s -f sub.mk '--debug=pancake vanilla' >log 2>&1
      	@for name in built settings.mk; do if grep -q $$name log; then echo $$name; fi; done
    files:
      sub.mk: |
        product: ingredient ; @touch built
        include settings.mk
      settings.mk: |
        v = 1
      ingredient: {age: 20}
    expect:
      stdout: |
        built
        settings.mk
      files: {built: ""}
    writes: [log]
