section: 6.14
rule: "`.DEFAULT_GOAL` holds the default goal chosen so far."
cases:
  - name: empty-until-the-first-rule
    cites: [6.14/8, 6.14/9, 6.14/10, 6.2.2/4, 4/4]
    makefile: |
      before := $(.DEFAULT_GOAL)
      first:
      	@echo '[$(before)] [$(after)]'
      second:
      after := $(.DEFAULT_GOAL)
    expect:
      stdout: |
        [] [first]
  - name: skips-dot-targets-and-patterns
    cites: [6.14/8, 4/5, 9.2/5]
    makefile: |
      .hidden:
      %.x: %.y
      	@echo 'no'
      a b:
      	@echo '[$(.DEFAULT_GOAL)]'
    expect:
      stdout: |
        [a]
  - name: unaffected-by-goal-arguments
    cites: [6.14/7, 6.14/8, 10.5.3/12, 9.2/8, 9.2/5]
    makefile: |
      a b:
      	@echo '$@ [$(.DEFAULT_GOAL)]'
    args: [b]
    expect:
      stdout: |
        b [a]
