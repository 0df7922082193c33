section: 8.8
rule: >-
  `call` expands the named variable with its parameters in `$(1)`, `$(2)` and so on.
cases:
  - name: by-position
    cites: [8.8/1, 8.8/4, 8.8/9, 8.1/5]
    makefile: |
      f = $(3)$(1)$2${1}
      all:
      	@echo '[$(call f,a,b,c)]'
    expect:
      stdout: |
        [caba]

  - name: missing-empty-and-spare
    cites: [8.8/3, 8.8/6, 8.8/7, 6.5/12, 8.8/4, 8.8/8]
    makefile: |
      f = <$1|$2>
      all:
      	@echo '[$(call f,a) $(call f,,b) $(call f,a,b,c) $(call f)]'
    expect:
      stdout: |
        [<a|> <|b> <a|b> <|>]

  - name: more-than-nine
    cites: [8.8/4, 8.8/6, 6.1/9, 8.8/8]
    makefile: |
      f = $(10) $(12) $10
      all:
      	@echo '[$(call f,a,b,c,d,e,f,g,h,i,j,k,l)]'
    expect:
      stdout: |
        [j l a0]

  - name: seen-through-other-variables
    cites: [8.8/2, 8.8/8, 6/6, 8.8/4]
    makefile: |
      inner = <$1>
      f = $(inner)
      all:
      	@echo '[$(call f,a)]'
    expect:
      stdout: |
        [<a>]

  - name: gone-afterwards
    cites: [8.8/4, 8.8/5, 6.5/12, 8.8/8]
    makefile: |
      f = $1
      all:
      	@echo '[$(call f,a)<$1$0>]'
    expect:
      stdout: |
        [a<>]

  - name: multi-line-recipe
    cites: [8.8/9, 5.8/15, 5.8/17, 6.8/4]
    makefile: |
      define say
      @echo first $1
      @echo second $2
      endef
      all:
      	$(call say,a,b)
    expect:
      stdout: |
        first a
        second b
