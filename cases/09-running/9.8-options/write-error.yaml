section: 9.8
rule: Make exits with status 2 if it cannot write its own output.
cites: [9/7, 9/8, 9/9, 8.13/12, 9.8/85, 5.7.1/2]
cases:
  - name: full-device
    requires: [dev-full]
    erratum: write-error-status
    note: The manual gives status 2 for any error, and keeps status 2 for `-q`. GNU make exits with 1 when it cannot write its output.
    makefile: |
      all:
      	@$(MAKE) -s inner >/dev/full; echo status $$?
      inner:
      	@:$(info text)
    expect:
      stdout: |
        status 2
      stderr: |
        make[1]: write error: stdout
    gnu:
      stdout: |
        status 1
