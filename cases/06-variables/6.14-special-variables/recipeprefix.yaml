section: 6.14
rule: The first character of `.RECIPEPREFIX` introduces recipe lines, and a tab does when it is empty.
cases:
  - name: first-character-only
    since: 3.82
    makefile: |
      .RECIPEPREFIX = |xyz
      all:
      |@echo one
      |  @echo two
    expect:
      stdout: |
        one
        two
  - name: empty-by-default
    makefile: |
      all:
      	@echo '[$(.RECIPEPREFIX)]'
    expect:
      stdout: |
        []
  - name: tab-no-longer-starts-a-recipe
    since: 3.82
    makefile: |
      .RECIPEPREFIX = >
      all:
      >@echo '[$(v)]'
      	v = set
    expect:
      stdout: |
        [set]
  - name: space-as-the-prefix
    since: 3.82
    makefile: |
      .RECIPEPREFIX := $(none) $(none)
      all:
       @echo ok
    expect:
      stdout: |
        ok
  - name: removed-from-continuation-lines
    since: 3.82
    section: 5.1.1
    makefile: |
      .RECIPEPREFIX = >
      all:
      >@echo one\
      >two
    expect:
      stdout: |
        onetwo
