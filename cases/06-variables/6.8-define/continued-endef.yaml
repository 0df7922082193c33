section: 6.8
rule: Text after `endef` is reported at the last line that it is continued on.
basis: quirk
cases:
  - name: two-lines
    note: GNU make warns of text after `endef` and goes on, and no correct makefile has such text.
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
