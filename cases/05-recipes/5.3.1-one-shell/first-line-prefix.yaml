section: 5.3.1
rule: Under `.ONESHELL` only the first line is searched for `@`, `-` and `+`, and they govern the whole recipe.
since: 3.82
cases:
  - name: whole-text-is-echoed-first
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
    basis: observed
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
