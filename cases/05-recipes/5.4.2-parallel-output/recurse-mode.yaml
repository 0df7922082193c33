section: 5.4.2
rule: In `recurse` mode a recipe that runs a sub-make is held back whole, like any other.
since: 4.0
cases:
  - name: with-the-lines-around-it
    cites: [5.4.2/14, 5.4.2/18, 5.4.2/20, 5.4.2/21, 5.4/3, 5.7.3/15, 5.7.1/2, 9.2/8, 4.3/2, 5.7.3/14]
    makefile: |
      all: a release
      a:
      	@echo before
      	@$(MAKE) second
      	@echo after
      first:
      	@echo first
      second: first
      	@echo >p; read x <q; echo second
      b:
      	@read x <p; echo b
      release: b
      	@echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-s, -j2, -Orecurse]
    expect:
      stdout: |
        b
        before
        first
        second
        after
  - name: plain-recipes-as-in-target-mode
    cites: [5.4.2/8, 5.4.2/17, 5.4.2/19, 5.4.2/12, 4.3/2, 5.4/3]
    makefile: |
      all: a release
      a:
      	@echo a1
      	@echo >p; read x <q; echo a2
      b:
      	@read x <p; echo b
      release: b
      	@echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j2, -Orecurse]
    expect:
      stdout: |
        b
        a1
        a2
  - name: failed-sub-make-is-shown
    cites: [5.4.2/20, 5.5/3, 5.7.1/2, 9.2/8, 9/7, 9/8]
    makefile: |
      all:
      	@$(MAKE) inner
      inner:
      	@echo inner; exit 37
    args: [-s, -j2, -Orecurse]
    expect:
      stdout: |
        inner
      stderr: |
        make[1]: *** [Makefile:4: inner] Error 37
        make: *** [Makefile:2: all] Error 2
      status: 2
