section: 4.12.1
rule: A prerequisite that is only `%` vanishes when the stem is empty.
basis: observed
cases:
  - name: empty-stem
    makefile: |
      x: x%: % other
      	@echo '[$^]'
      other:
    expect:
      stdout: |
        [other]
