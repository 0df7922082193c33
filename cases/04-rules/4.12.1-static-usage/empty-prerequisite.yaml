section: 4.12.1
rule: A prerequisite that is only `%` vanishes when the stem is empty.
basis: quirk
cases:
  - name: empty-stem
    note: No real makefile has an empty stem together with a prerequisite that is only `%`.
    makefile: |
      x: x%: % other
      	@echo '[$^]'
      other:
    expect:
      stdout: |
        [other]
