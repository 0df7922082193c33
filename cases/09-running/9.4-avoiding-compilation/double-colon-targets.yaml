section: 9.4
rule: "`-o` and `-W` apply to the target of double-colon rules as to any file."
cites: [9.4/13, 9.8/63]
cases:
  - name: old-target-is-not-remade
    erratum: double-colon-old-and-new
    note: >-
      The manual says that a file named by -o is not remade and that its rules are ignored. GNU make still
      runs its double-colon rules.
    makefile: |
      all: log
      	@echo all
      log:: input
      	@echo log
    files: {log: {age: 50}, input: {age: 20}}
    args: [-o, log]
    expect:
      stdout: |
        all
    gnu:
      stdout: |
        log
        all
