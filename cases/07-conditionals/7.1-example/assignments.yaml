section: 7.1
rule: A conditional may choose among assignments, and the text after `endif` is read in any case.
cases:
  - name: indented-branches
    cites: [7.1/8, 7.1/9, 7.1/14, 7.1/19, 6.6/3, 7.1/12, 6.10/2, 7.2/11, 6.5/12]
    makefile: |
      ifeq ($(mode),fast)
        opt = -O2
      else
        opt = -O0
      endif
      opt += -g
      all:
      	@echo '[$(opt)]'
    steps:
      - env: {mode: fast}
        expect:
          stdout: |
            [-O2 -g]
      - expect:
          stdout: |
            [-O0 -g]
  - name: branch-changes-the-tested-variable
    cites: [7.2/6, 7.2/12, 7.2/11]
    makefile: |
      v = a
      ifeq ($(v),a)
      v = b
      else
      v = c
      endif
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [b]
