section: 7.2
rule: Text after a complete conditional directive draws a warning and is ignored.
cases:
  - name: after-the-test
    note: Real makefiles have a spare parenthesis here. GNU make also warns, which the case does not demand.
    basis: observed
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
        {{lines}}
  - name: after-else
    basis: quirk
    note: The manual allows no text there, and going on with a warning is GNU make's own choice.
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
    basis: quirk
    note: The manual allows no text there, and going on with a warning is GNU make's own choice.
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
