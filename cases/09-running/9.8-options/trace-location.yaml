section: 9.8
rule: "`--trace` names the first line of the recipe."
basis: quirk
cases:
  - name: first-line-expands-to-nothing
    note: The manual does not fix the wording of this explanation, which is meant for people to read.
    since: 4.4
    makefile: |
      all:
      	$(nothing)
      	echo second
    args: [--trace]
    expect:
      stdout: |
        Makefile:2: update target 'all' due to: target does not exist
        echo second
        second
