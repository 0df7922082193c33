section: 9.8
rule: A list of prerequisites that holds `.WAIT` is not shuffled.
cites: [9.8/94, 10.5.3/12, 5.4.1/15, 9.8/85, 5.7.1/2, 9.8/100]
cases:
  - name: same-order-as-without
    since: 4.4
    makefile: |
      top:
      	@$(MAKE) all >plain
      	@$(MAKE) --shuffle=reverse all >shuffled
      	@cmp plain shuffled && sort plain
      all: a b .WAIT c d
      a b c d: ; @echo $@
    args: [-s]
    expect:
      stdout: |
        a
        b
        c
        d
    writes: [plain, shuffled]
