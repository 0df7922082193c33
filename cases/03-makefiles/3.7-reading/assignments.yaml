section: 3.7
rule: The name in an assignment is expanded at once; the operator decides when the value is.
cases:
  - name: name-is-immediate
    cites: [3.7/6, 3.7/11, 6.2.4/2, 6.6/6, 6.5/12]
    makefile: |
      n = early
      $(n)1 = a
      $(n)2 ?= b
      $(n)3 := c
      $(n)4 += d
      n = late
      all:
      	@echo '[$(early1)$(early2)$(early3)$(early4)] [$(late1)$(late2)$(late3)$(late4)]'
    expect:
      stdout: |
        [abcd] []

  - name: deferred-and-immediate-values
    cites: [3.7/6, 3.7/7, 3.7/8, 3.7/11, 6.2.4/2]
    since: 4.0
    makefile: |
      v = early
      a = $(v)
      b ?= $(v)
      c := $(v)
      d ::= $(v)
      v = late
      all:
      	@echo $(a) $(b) $(c) $(d)
    expect:
      stdout: |
        late late early early

  - name: append-follows-the-flavor
    cites: [3.7/12, 6.6/3, 6.6/6]
    makefile: |
      v = early
      simple := s
      recursive = r
      simple += $(v)
      recursive += $(v)
      fresh += $(v)
      v = late
      all:
      	@echo '[$(simple)] [$(recursive)] [$(fresh)]'
    expect:
      stdout: |
        [s early] [r late] [late]

  - name: immediate-with-escape
    cites: [3.7/12, 3.7/13, 6.6/3, 6.2.3/6, 6.2.3/8]
    since: 4.4
    makefile: |
      v = early
      x :::= $(v) $$(v)
      x += $(v)
      v = late
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [early $(v) late]

  - name: shell-runs-now-and-its-output-is-deferred
    cites: [3.7/14, 3.7/15, 6.5/19]
    since: 4.0
    makefile: |
      v = early
      x != echo '$(v) $$(v)'
      v = late
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [early late]

  - name: deferred-value-in-an-immediate-context
    cites: [3.7/8, 3.7/11]
    makefile: |
      x = $(v)
      v = middle
      y := $(x)
      v = late
      all:
      	@echo $(x) $(y)
    expect:
      stdout: |
        late middle
