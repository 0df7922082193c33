section: 5.4.3
rule: In a serial run every recipe can read make's standard input.
cases:
  - name: each-takes-the-next-line
    makefile: |
      a b:
      	@read x; echo $@ $$x
      	@read x; echo $@ $$x
    stdin: |
      1
      2
      3
      4
    args: [a, b]
    expect:
      stdout: |
        a 1
        a 2
        b 3
        b 4
  - name: through-a-sub-make
    makefile: |
      all:
      	@$(MAKE) inner
      inner:
      	@cat
    args: [-s]
    stdin: |
      typed
    expect:
      stdout: |
        typed
  - name: notparallel
    makefile: |
      .NOTPARALLEL:
      all: a b
      a b:
      	@read x; echo $@ $$x
    args: [-j2]
    stdin: |
      1
      2
    expect:
      stdout: |
        {{any}} 1
        {{any}} 2
