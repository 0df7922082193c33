section: 5.4.2
rule: In `line` mode the output of each recipe line is shown in one piece when that line ends.
since: 4.0
cites: [5.4.2/10, 5.4.2/11, 5.8/15, 4.3/2, 5.4/3, 6.8/4, 5.8/17]
cases:
  - name: recipes-mix-but-lines-do-not
    basis: observed
    makefile: |
      all: a release
      a:
      	echo a1
      	echo a2; echo >p; read x <q; echo a3
      b:
      	@read x <p; echo b
      release: b
      	@echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j2, -Oline]
    expect:
      stdout: |
        echo a1
        a1
        b
        echo a2; echo >p; read x <q; echo a3
        a2
        a3
  - name: canned-lines-count-apart
    makefile: |
      define steps
      @echo a1
      @echo a2; echo >p; read x <q
      endef
      all: a release
      a:
      	$(steps)
      b:
      	@read x <p; echo b
      release: b
      	@echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j2, -Oline]
    expect:
      stdout: |
        a1
        b
        a2
  - name: one-shell-recipe-is-one-line
    basis: quirk
    note: The manual does not say what a line is for `-Oline` under `.ONESHELL`, and no tool relies on it.
    makefile: |
      .ONESHELL:
      all: a release
      a:
      	@echo a1
      	echo a2; echo >p; read x <q
      b:
      	@read x <p; echo b
      release: b
      	@echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j2, -Oline]
    expect:
      stdout: |
        b
        a1
        a2
