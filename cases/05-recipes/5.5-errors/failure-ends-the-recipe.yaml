section: 5.5
rule: A nonzero status from a line ends its recipe, and make stops with an error.
cases:
  - name: later-lines-and-targets-are-skipped
    cites: [5.5/3, 5.5/17, 5.3.1/17, 9.6/2, 9.2/9, 9/8]
    makefile: |
      bad:
      	@echo one
      	@exit 37
      	@echo never
      good:
      	@echo never
    args: [bad, good]
    expect:
      stdout: |
        one
      stderr: |
        make: *** [Makefile:3: bad] Error 37
      status: 2
  - name: highest-status
    cites: [5.5/3, 5.5/17, 9/8]
    makefile: |
      all:
      	@echo start; exit 255
    expect:
      stdout: |
        start
      stderr: |
        make: *** [Makefile:2: all] Error 255
      status: 2
  - name: only-the-shells-status-counts
    cites: [5.5/1, 5.5/2]
    makefile: |
      all:
      	@false | true
      	@echo complaint >&2
      	@echo done
    expect:
      stdout: |
        done
      stderr: |
        complaint
  - name: place-names-the-included-file
    since: 4.2
    basis: observed
    makefile: |
      include rules.mk
    files:
      rules.mk: |
        all: n.out
        %.out:
        	@echo start
        	@exit 37
    expect:
      stdout: |
        start
      stderr: |
        make: *** [rules.mk:4: n.out] Error 37
      status: 2
  - name: later-double-colon-rule-is-skipped
    cites: [5.5/17, 9.6/2, 4.13/11, 4.13/7, 9/8]
    makefile: |
      all::
      	@echo one; exit 37
      all::
      	@echo never
    expect:
      stdout: |
        one
      stderr: |
        make: *** [Makefile:2: all] Error 37
      status: 2
