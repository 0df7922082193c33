section: 5.2
rule: A tab may stand before and among the prefix characters.
basis: observed
cases:
  - name: second-tab
    makefile: |
      all:
      		@	-echo quiet
    expect:
      stdout: |
        quiet
