section: 5.4
rule: When no integer follows `-j`, any number of recipes run at once.
cases:
  - name: twelve-at-once
    cites: [5.4/7, 10.5.3/12, 4.3/2]
    makefile: |
      names = a b c d e f g h i j k l
      all: $(names) last
      $(names):
      	@read x <$@.go
      last:
      	@for n in $(names); do echo >$$n.go; done; echo released
    files:
      a.go: {fifo: true}
      b.go: {fifo: true}
      c.go: {fifo: true}
      d.go: {fifo: true}
      e.go: {fifo: true}
      f.go: {fifo: true}
      g.go: {fifo: true}
      h.go: {fifo: true}
      i.go: {fifo: true}
      j.go: {fifo: true}
      k.go: {fifo: true}
      l.go: {fifo: true}
    args: [-j]
    expect:
      stdout: |
        released
  - name: next-word-is-a-goal
    cites: [5.4/7, 9.2/8, 4.3/2]
    makefile: |
      wrong:
      	@echo wrong
      2nd: a b
      	@echo met
      a:
      	@echo >p
      b:
      	@read x <p
    files:
      p: {fifo: true}
    args: [-j, 2nd]
    expect:
      stdout: |
        met
