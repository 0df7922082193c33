section: 5.7.4
rule: When `-C` fails, make names the directory that it is still in.
basis: quirk
cases:
  - name: first-directory-is-announced
    note: GNU make announces a directory that it was not asked to enter, and no tool needs that.
    makefile: |
      all:
      	@echo all
    steps:
      - args: [-C, nowhere]
        expect:
          stdout: |
            make: Entering directory '{{dir}}'
            make: Leaving directory '{{dir}}'
          stderr: |
            make: *** nowhere: No such file or directory.  Stop.
          status: 2
          stderr_has: [nowhere]
      - args: [-s, -C, .]
        expect:
          stdout: |
            all
