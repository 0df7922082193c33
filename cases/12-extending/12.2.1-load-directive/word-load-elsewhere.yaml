section: 12.2.1
rule: The word `load` is a directive only when no assignment or colon follows it.
cites: [4.2/1, 4.2/2, 3.8/7, 9/7]
cases:
  - name: variable-and-target
    basis: observed
    makefile: |
      load = value
      load: ; @echo $@ $(load)
    expect:
      stdout: |
        load value
  - name: blank-before-the-colon
    rule: A rule may have a target named `load`, also with a blank before its colon.
    erratum: load-as-target
    note: The manual allows any file name as a target, and writes a rule with a blank before the colon. GNU make takes this line for the `load` directive.
    makefile: |
      load: ; @echo ok
    steps:
      - expect:
          stdout: |
            ok
      - makefile: |
          load : ; @echo ok
        expect:
          stdout: |
            ok
        gnu:
          stdout: ""
          stderr: |
            Makefile:1: {{any}}
            Makefile:1: *** :: failed to load.  Stop.
          status: 2
