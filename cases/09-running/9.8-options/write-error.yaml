section: 9.8
rule: Make fails if it cannot write its own output.
basis: observed
cases:
  - name: full-device
    makefile: |
      all:
      	@$(MAKE) -s inner >/dev/full; echo status $$?
      inner:
      	@:$(info text)
    expect:
      stdout: |
        status 1
      stderr: |
        make[1]: write error: stdout
