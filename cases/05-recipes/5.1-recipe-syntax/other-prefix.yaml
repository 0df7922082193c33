section: 5.1
rule: The first character of `.RECIPEPREFIX` takes the place of the tab.
since: 3.82
cases:
  - name: only-the-first-character
    cites: [5.1/5, 6.14/21]
    makefile: |
      .RECIPEPREFIX = >!
      all:
      >echo one
      >@echo two
    expect:
      stdout: |
        echo one
        one
        two
  - name: prefix-that-is-also-a-modifier
    cites: [5.1/5, 6.14/21, 5.2/3]
    makefile: |
      .RECIPEPREFIX = @
      all:
      @echo loud
      @@echo quiet
    expect:
      stdout: |
        echo loud
        loud
        quiet
  - name: tab-is-then-plain-space
    cites: [5.1/5, 6.14/21, 6.5/4, 3.8/5, 3.8/7]
    makefile: |
      .RECIPEPREFIX = >
      all:
      >@echo '[$(v)]'
      	v = assigned
    expect:
      stdout: |
        [assigned]
