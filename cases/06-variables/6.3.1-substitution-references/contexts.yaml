section: 6.3.1
rule: A substitution reference works wherever a reference does, and on any variable.
cases:
  - name: in-a-rule-line
    cites: [6.3.1/2, 6.1/3, 10.5.3/12, 9.2/2]
    makefile: |
      l = a.in b.in
      all: $(l:.in=.out)
      $(l:.in=.out):
      	@echo '$@'
    expect:
      stdout: |
        a.out
        b.out
      any_order: true
  - name: automatic-variables
    cites: [6.3.1/2, 10.5.3/12, 10.5.3/26, 10.5.3/53]
    makefile: |
      out/x.o: a.c b.c
      	@echo '$(@:.o=.d) $(^:.c=.h) $(@F:.o=)'
    files:
      a.c: ""
      b.c: ""
    expect:
      stdout: |
        out/x.d a.h b.h x
  - name: both-sides-from-variables
    cites: [6.3.1/5, 8.1/12]
    makefile: |
      l = a.c
      from = .c
      to = .o
      all:
      	@echo '[$(l:$(from)=$(to))]'
    expect:
      stdout: |
        [a.o]
