section: 5.7.4
rule: When `-C` fails, make names the directory that it is still in.
basis: observed
cases:
  - name: first-directory-is-announced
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
