section: 6.14
rule: "`.DEFAULT_GOAL` holds the default goal chosen so far."
cases:
  - name: empty-until-the-first-rule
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
    makefile: |
      a b:
      	@echo '$@ [$(.DEFAULT_GOAL)]'
    args: [b]
    expect:
      stdout: |
        b [a]
