section: 6.8
rule: Text after `endef` is reported at the last line that it is continued on.
basis: observed
cases:
  - name: two-lines
    makefile: |
      define v
      value
      endef \
      more
      all:
      	@echo $(v)
    expect:
      stdout: |
        value
      stderr: |
        Makefile:4: extraneous text after 'endef' directive
