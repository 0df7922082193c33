section: 8.8
rule: >-
  `call` expands the named variable with its parameters in `$(1)`, `$(2)` and so on.
cases:
  - name: by-position
    makefile: |
      f = $(3)$(1)$2${1}
      all:
      	@echo '[$(call f,a,b,c)]'
    expect:
      stdout: |
        [caba]

  - name: missing-empty-and-spare
    makefile: |
      f = <$1|$2>
      all:
      	@echo '[$(call f,a) $(call f,,b) $(call f,a,b,c) $(call f)]'
    expect:
      stdout: |
        [<a|> <|b> <a|b> <|>]

  - name: more-than-nine
    makefile: |
      f = $(10) $(12) $10
      all:
      	@echo '[$(call f,a,b,c,d,e,f,g,h,i,j,k,l)]'
    expect:
      stdout: |
        [j l a0]

  - name: seen-through-other-variables
    makefile: |
      inner = <$1>
      f = $(inner)
      all:
      	@echo '[$(call f,a)]'
    expect:
      stdout: |
        [<a>]

  - name: gone-afterwards
    makefile: |
      f = $1
      all:
      	@echo '[$(call f,a)<$1$0>]'
    expect:
      stdout: |
        [a<>]

  - name: multi-line-recipe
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
