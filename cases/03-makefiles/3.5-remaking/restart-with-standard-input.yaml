section: 3.5
rule: Every restart reads all the makefiles again, also when one of them is standard input.
cites: [3.2/12, 3.5/6, 10.5.3/12, 3.5/5, 3.3/1, 3.3/22, 3.2/11, 3.5/7, 4.13/7]
cases:
  - name: second-restart
    erratum: second-restart-loses-makefile
    note: >-
      The manual says that make starts with a clean slate and reads all the makefiles over again. On the
      second restart GNU make leaves out the last -f that follows `-f -`.
    makefile: |
      v = read
      include one
      one:
      	@echo 'include two' >$@
      two:
      	@touch $@
    args: [-f, "-", -f, Makefile]
    stdin: |
      all::
      	@echo '[$(v)]'
    expect:
      stdout: |
        [read]
    gnu:
      stdout: |
        []
    writes: [one, two]
