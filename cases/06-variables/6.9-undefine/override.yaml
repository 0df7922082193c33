section: 6.9
rule: A command-line or overridden variable is removed only by `override undefine`.
cases:
  - name: command-line-while-reading
    cites: [6.9/7, 9.5/15, 9.5/16, 6.2.2/4, 9.5/1, 6.5/12]
    since: 3.82
    makefile: |
      undefine a
      override undefine b
      seen := [$(a)] [$(b)]
      all:
      	@echo '$(seen)'
    args: [a=1, b=2]
    expect:
      stdout: |
        [1] []
  - name: command-line-in-a-recipe
    cites: [6.9/4, 6.9/7, 9.5/1, 6.5/12]
    erratum: undefined-command-line-returns
    note: The manual has `override undefine` remove a command-line variable. GNU make 4.4.1 defines it again after reading the makefiles, so recipes see it; 4.3 does not.
    makefile: |
      override undefine v
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        []
    gnu:
      stdout: |
        [cli]
  - name: overridden
    since: 3.82
    basis: observed
    makefile: |
      override a = 1
      override b = 2
      undefine a
      override undefine b
      all:
      	@echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [1] []
  - name: plain-assignment-works-afterwards
    cites: [6.9/4, 6.9/7, 6.5/1, 9.5/1]
    since: 3.82
    makefile: |
      override undefine v
      v = file
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [file]
