section: 6.12
rule: Matching patterns apply from the longest stem to the shortest, and in makefile order when stems are equally long.
cases:
  - name: specific-wins-in-either-order
    cites: [6.12/8, 6.12/9, 6.12/10, 6.12/2]
    since: 3.82
    makefile: |
      t-%.x: a = specific
      %.x: a = general
      %.x: b = general
      t-%.x: b = specific
      t-1.x:
      	@echo '$(a) $(b)'
    expect:
      stdout: |
        specific specific
  - name: appends-go-from-general-to-specific
    cites: [6.12/5, 6.12/8, 6.6/3, 6.12/2, 6.6/6]
    since: 3.82
    makefile: |
      t-%.x: v += three
      %: v += one
      %.x: v += two
      t-1.x:
      	@echo '$(v)'
    expect:
      stdout: |
        one two three
  - name: equal-stems-last-wins
    cites: [6.12/5, 6.12/11, 6.6/3, 6.12/2, 6.6/6]
    makefile: |
      a%: v = first
      %z: v = second
      %z: w += first
      a%: w += second
      abz:
      	@echo '[$(v)] [$(w)]'
    expect:
      stdout: |
        [second] [first second]
  - name: different-variables-all-apply
    cites: [6.12/2, 6.12/8]
    makefile: |
      %.x: a = 1
      t-%: b = 2
      t-1.x:
      	@echo '$(a) $(b)'
    expect:
      stdout: |
        1 2
