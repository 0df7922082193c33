section: 5.3.1
rule: Under `.ONESHELL` only the first line is searched for `@`, `-` and `+`, and they govern the whole recipe.
since: 3.82
cases:
  - name: whole-text-is-echoed-first
    cites: [5.3.1/4, 5.2/1]
    makefile: |
      .ONESHELL:
      all:
      	echo a
      	echo b
    expect:
      stdout: |
        echo a
        echo b
        a
        b
  - name: later-at-sign-does-not-silence
    cites: [5.3.1/7, 5.3.1/12, 5.2/1, 5.3.1/4]
    makefile: |
      .ONESHELL:
      all:
      	echo a
      	@echo b
    expect:
      stdout: |
        echo a
        echo b
        a
        b
  - name: first-minus-covers-the-last-line
    cites: [5.3.1/4, 5.3.1/7, 5.5/14, 5.5/7, 4.3/2]
    makefile: |
      .ONESHELL:
      all: dep
      	@echo top
      dep:
      	-@echo a
      	exit 37
    expect:
      stdout: |
        a
        top
      stderr: |
        make: [Makefile:5: dep] Error 37 (ignored)
  - name: later-minus-does-not-ignore
    cites: [5.3.1/7, 5.3.1/12, 5.5/3, 5.3.1/4, 9/7, 9/8]
    makefile: |
      .ONESHELL:
      all:
      	@echo a
      	-exit 37
    expect:
      stdout: |
        a
      stderr: |
        make: *** [Makefile:3: all] Error 37
      status: 2
  - name: first-plus-runs-every-line
    cites: [5.3.1/4, 5.3.1/7, 9.3/26, 5.2/6]
    makefile: |
      .ONESHELL:
      all:
      	+touch a
      	touch b
    args: [-n]
    expect:
      stdout: |
        touch a
        touch b
      files: {a: "", b: ""}
  - name: later-plus-runs-nothing
    cites: [5.3.1/7, 5.3.1/12, 9.3/5, 5.3.1/4]
    makefile: |
      .ONESHELL:
      all:
      	touch a
      	+touch b
    args: [-n]
    expect:
      stdout: |
        touch a
        touch b
      absent: [a, b]
  - name: later-make-variable-runs-every-line
    basis: quirk
    note: The manual runs only the recursive line under `-n` and all lines at once under `.ONESHELL`, and does not say which wins.
    rule: Under `.ONESHELL`, `$(MAKE)` on any line marks the whole recipe as recursive.
    makefile: |
      .ONESHELL:
      all:
      	touch a
      	: $(MAKE)
    args: [-n]
    expect:
      stdout: |
        touch a
        : {{make}}
      files: {a: ""}
