section: 3.4
rule: A missing makefile that is named in `MAKEFILES` is still an error where it is included.
basis: quirk
cases:
  - name: missing-in-both
    note: When a missing makefile is asked for twice, GNU make gives the place of the first request, even one that was optional.
    since: 3.82
    makefile: |
      include part.mk
      all:
      	@echo all
    steps:
      - env: {MAKEFILES: part.mk}
        expect:
          stderr: |
            make: part.mk: No such file or directory
            make: *** No rule to make target 'part.mk'.  Stop.
          status: 2
          stderr_has: [part.mk]
      - files: {part.mk: ""}
        env: {MAKEFILES: part.mk}
        expect:
          stdout: |
            all
