section: 4.6
rule: An included makefile that is phony never restarts make.
cites: [4.6/29, 3.5/16, 3.3/1]
cases:
  - name: old-text-stays-in-force
    note: Sections 3.5 and 4.6 differ on whether the recipe runs, so the file is not checked.
    makefile: |
      all: ; @echo '[$(v)]'
      include conf.mk
      .PHONY: conf.mk
      conf.mk: ; @echo 'v = new' > $@
    files:
      conf.mk: |
        v = old
    expect:
      stdout: |
        [old]
    writes: [conf.mk]
