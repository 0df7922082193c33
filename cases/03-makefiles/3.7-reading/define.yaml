section: 3.7
rule: A `define` expands its name at once, and its body when the same operator on one line would.
cases:
  - name: deferred-forms
    cites: [3.7/11, 6.8/4, 6.2.4/2]
    since: 3.82
    makefile: |
      v = early
      define $(v)1
      $(v)
      endef
      define $(v)2 =
      $(v)
      endef
      define $(v)3 ?=
      $(v)
      endef
      v = late
      all:
      	@echo $(early1) $(early2) $(early3)
    expect:
      stdout: |
        late late late

  - name: immediate-forms
    cites: [3.7/11, 3.7/14, 3.7/15, 6.8/4, 6.5/19]
    since: 4.0
    makefile: |
      v = early
      define a :=
      $(v)
      endef
      define b ::=
      $(v)
      endef
      define c !=
      echo '$(v)-$$(v)'
      endef
      v = late
      all:
      	@echo $(a) $(b) $(c)
    expect:
      stdout: |
        early early early-late

  - name: append
    cites: [3.7/11, 3.7/12, 6.8/12, 6.8/8]
    since: 3.82
    makefile: |
      v = early
      simple := s
      recursive = r
      define simple +=
      $(v)
      endef
      define recursive +=
      $(v)
      endef
      v = late
      all:
      	@echo '[$(simple)] [$(recursive)]'
    expect:
      stdout: |
        [s early] [r late]

  - name: immediate-with-escape
    cites: [3.7/11, 3.7/13, 6.2.3/6, 6.8/8]
    since: 4.4
    makefile: |
      v = early
      define x :::=
      $(v) $$(v)
      endef
      v = late
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [early $(v)]
