section: 10.4
rule: An intermediate file that cannot be removed is reported, and is no error.
basis: quirk
cases:
  - name: directory
    note: GNU make cannot delete a directory and warns, and a make that deletes it or says nothing breaks no makefile.
    makefile: |
      all: n.out
      %.out: %.dir
      	@echo out
      %.dir:
      	@mkdir $@
    args: [-s]
    expect:
      stdout: |
        out
      stderr: "make: \nunlink: n.dir: {{any}}\n"
      stderr_has: [n.dir]
    writes: [n.dir]
