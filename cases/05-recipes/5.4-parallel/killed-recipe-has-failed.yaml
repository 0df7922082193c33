section: 5.4
rule: A recipe line that is killed by a signal has failed, like one with a nonzero status.
cases:
  - name: rest-is-skipped
    cites: [5.4/11, 5.4/12, 9/7, 9/8]
    makefile: |
      all:
      	@echo start; kill -TERM $$$$
      	@echo never
    expect:
      stdout: |
        start
      stderr: |
        make: *** [Makefile:2: all] Terminated{{any}}
      status: 2
  - name: may-be-ignored
    cites: [5.4/11, 5.5/7, 5.5/14]
    makefile: |
      all:
      	-@kill -KILL $$$$
      	@echo next
    expect:
      stdout: |
        next
      stderr: |
        make: [Makefile:2: all] Killed{{any}} (ignored)
  - name: keep-going
    cites: [5.4/11, 5.5/18, 9/8, 4.3/2]
    makefile: |
      all: bad good
      bad:
      	@kill -HUP $$$$
      good:
      	@echo good
    args: [-k]
    expect:
      stdout: |
        good
      stderr: |
        make: *** [Makefile:3: bad] Hangup{{any}}
        make: Target 'all' not remade because of errors.
      status: 2
  - name: broken-pipe-is-not-ignored
    since: 4.4.1
    basis: observed
    makefile: |
      all:
      	@echo start; kill -PIPE $$$$; echo survived
    expect:
      stdout: |
        start
      stderr: |
        make: *** [Makefile:2: all] Broken pipe{{any}}
      status: 2
