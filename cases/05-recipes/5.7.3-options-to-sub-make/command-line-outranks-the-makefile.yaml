section: 5.7.3
rule: A makefile cannot reverse an option that the command line gave.
since: 4.4.1
cases:
  - name: print-directory
    basis: quirk
    note: The manual lets `--no-print-directory` win over `-w`, and GNU make's dropping it from `MAKEFLAGS` is its own choice.
    makefile: |
      MAKEFLAGS += --no-print-directory
      all:
      	@echo $(filter w --no-print-directory,$(MAKEFLAGS))
    args: [-w]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        w
        make: Leaving directory '{{dir}}'
  - name: keep-going
    basis: observed
    makefile: |
      MAKEFLAGS += -S
      all: bad good
      bad:
      	@exit 3
      good:
      	@echo good
    args: [-k]
    expect:
      stdout: |
        good
      stderr: |
        make: *** [Makefile:4: bad] Error 3
        make: Target 'all' not remade because of errors.
      status: 2
  - name: echoing
    basis: quirk
    note: The manual has no `--no-silent`, and no makefile depends on it.
    makefile: |
      MAKEFLAGS += -s
      all:
      	echo word
    args: [--no-silent]
    expect:
      stdout: |
        echo word
        word
