section: 6.14
rule: The first character of `.RECIPEPREFIX` introduces recipe lines, and a tab does when it is empty.
cases:
  - name: first-character-only
    cites: [6.14/21]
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
    cites: [6.14/22]
    makefile: |
      all:
      	@echo '[$(.RECIPEPREFIX)]'
    expect:
      stdout: |
        []
  - name: tab-no-longer-starts-a-recipe
    cites: [6.14/21, 6.5/4, 3.8/5, 3.8/7]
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
    cites: [6.14/21, 6.2.2/14, 6.5/12]
    since: 3.82
    makefile: |
      .RECIPEPREFIX := $(none) $(none)
      all:
       @echo ok
    expect:
      stdout: |
        ok
  - name: removed-from-continuation-lines
    cites: [5.1.1/5, 5.1.1/7, 6.14/21]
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
