section: 9.8
rule: "`--trace` names the first line of the recipe."
basis: observed
cases:
  - name: first-line-expands-to-nothing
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
