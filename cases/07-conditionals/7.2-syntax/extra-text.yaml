section: 7.2
rule: Text after a complete conditional directive draws a warning and is ignored.
basis: observed
cases:
  - name: after-the-test
    makefile: |
      ifeq (a,a) stray
      r = yes
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
      stderr: |
        Makefile:1: extraneous text after 'ifeq' directive
  - name: after-else
    makefile: |
      ifeq (a,b)
      else stray
      r = yes
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
      stderr: |
        Makefile:2: extraneous text after 'else' directive
  - name: after-endif
    makefile: |
      ifeq (a,a)
      r = yes
      endif stray
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
      stderr: |
        Makefile:3: extraneous text after 'endif' directive
