section: 3.3
rule: A missing included file is fatal only after all makefiles are read and it cannot be made.
cases:
  - name: reading-goes-on
    cites: [3.3/21, 3.3/23, 8.13/12, 3.3/1]
    makefile: |
      include absent.mk
      $(info still reading)
      all:
      	@echo built
    steps:
      - expect:
          stdout: |
            still reading
          stderr: |
            Makefile:1: absent.mk: No such file or directory
            make: *** No rule to make target 'absent.mk'.  Stop.
          status: 2
          stderr_has: [absent.mk]
      - files: {absent.mk: ""}
        expect:
          stdout: |
            still reading
            built

  - name: rule-in-a-later-include
    cites: [3.3/21, 3.3/22, 3.5/5, 3.5/6, 10.5.3/12, 3.3/1, 5.2/1, 4/4]
    makefile: |
      include made.mk
      all:
      	@echo '[$(x)]'
      include rules.mk
    files:
      rules.mk: |
        made.mk:
        	echo 'x = made' >$@
    expect:
      stdout: |
        echo 'x = made' >made.mk
        [made]
    writes: [made.mk]

  - name: recipe-fails
    cites: [3.3/22, 3.3/23, 3.3/1, 4.2/15, 5.5/3]
    makefile: |
      all:
      	@echo built
      include made.mk
      made.mk:
      	@echo trying; exit 3
    steps:
      - expect:
          stdout: |
            trying
          stderr: |
            Makefile:3: made.mk: No such file or directory
            make: *** [Makefile:5: made.mk] Error 3
          status: 2
      - files: {made.mk: ""}
        expect:
          stdout: |
            built

  - name: recipe-succeeds-without-making-it
    cites: [3.3/23, 3.5/6, 3.5/5, 3.3/1, 3.3/22]
    makefile: |
      all:
      	@echo built
      include made.mk
      made.mk:
      	@echo trying
    expect:
      stdout: |
        trying
        built

  - name: keep-going-reports-each-and-builds-nothing
    basis: observed
    since: 4.4
    makefile: |
      all:
      	@echo built
      include a.mk b.mk
    steps:
      - args: [-k]
        expect:
          stderr: |
            Makefile:3: a.mk: No such file or directory
            make: *** No rule to make target 'a.mk'.
            Makefile:3: b.mk: No such file or directory
            make: *** No rule to make target 'b.mk'.
            Makefile:3: Failed to remake makefile 'a.mk'.
            Makefile:3: Failed to remake makefile 'b.mk'.
          status: 2
          stderr_has: [a.mk, b.mk]
      - files: {a.mk: "", b.mk: ""}
        args: [-k]
        expect:
          stdout: |
            built
