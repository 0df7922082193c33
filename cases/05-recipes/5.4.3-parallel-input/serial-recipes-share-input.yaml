section: 5.4.3
rule: In a serial run every recipe can read make's standard input.
cases:
  - name: each-takes-the-next-line
    cites: [5.4.3/7, 10.5.3/12, 9.2/9]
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
    cites: [5.4.3/7, 5.7.1/2, 9.2/8]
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
    cites: [5.4.3/5, 5.4.3/7, 5.4.1/5, 10.5.3/12, 4.3/2]
    makefile: |
      .NOTPARALLEL:
      all: a b
      a b:
      	@sh linger; read x; echo $@ $$x
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j2]
    stdin: |
      1
      2
    expect:
      stdout: |
        {{any}} 1
        {{any}} 2
