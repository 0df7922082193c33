section: 9.8
rule: With -i a failing recipe line is treated as a success.
cases:
  - name: short-i
    cites: [9.8/39, 5.5/14]
    makefile: |
      all: part ; @echo all
      part:
      	@exit 4
      	@echo rest
    args: [-i]
    expect:
      stdout: |
        rest
        all
      stderr: |
        make: [Makefile:3: part] Error 4 (ignored)
  - name: ignore-errors
    cites: [9.8/39, 5.5/14]
    makefile: |
      all: part ; @echo all
      part:
      	@exit 4
      	@echo rest
    args: [--ignore-errors]
    expect:
      stdout: |
        rest
        all
      stderr: |
        make: [Makefile:3: part] Error 4 (ignored)
  - name: missing-rule-is-still-fatal
    cites: [9.8/39, 9.6/10, 9.2/8]
    makefile: |
      all: part ; @echo all
      part:
      	@exit 4
      	@echo rest
    steps:
      - args: [-i, nowhere]
        expect:
          stderr: |
            make: *** No rule to make target 'nowhere'.  Stop.
          status: 2
          stderr_has: [nowhere]
      - makefile: |
          nowhere: ; @echo ran
        args: [-i, nowhere]
        expect: {stdout: "ran\n"}
  - name: silent-hides-the-notice
    cites: [5.5/14, 9.8/85, 9.8/39]
    erratum: silent-hides-ignored-error
    makefile: |
      all: part ; @echo all
      part:
      	@exit 4
      	@echo rest
    args: [-is]
    expect:
      stdout: |
        rest
        all
      stderr: |
        make: [Makefile:3: part] Error 4 (ignored)
    gnu: {stderr: ""}
