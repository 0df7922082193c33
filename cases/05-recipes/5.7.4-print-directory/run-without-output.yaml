section: 5.7.4
rule: '`-w` prints its two lines also when make has nothing else to say or to run.'
cites: [5.7.4/2, 9.2/8]
cases:
  - name: silent-and-up-to-date
    erratum: silent-run-omits-directory
    note: The manual has `-w` print a line before anything else and one at the end. GNU make prints them only once there is other output or a command.
    makefile: |
      all:
      other: ; @echo $@
    steps:
      - args: [-w, -s]
        expect:
          stdout: |
            make: Entering directory '{{dir}}'
            make: Leaving directory '{{dir}}'
        gnu:
          stdout: ""
      - args: [-s, other]
        expect:
          stdout: |
            other
