section: 5.7
rule: >-
  `CURDIR` ranks as a makefile's own variable, and setting it moves nothing.
cases:
  - name: beats-the-environment
    makefile: |
      all:
      	@echo $(CURDIR)
    env: {CURDIR: /elsewhere}
    expect:
      stdout: |
        {{dir}}
  - name: environment-wins-under-e
    makefile: |
      all:
      	@echo $(CURDIR)
    args: [-e]
    env: {CURDIR: /elsewhere}
    expect:
      stdout: |
        /elsewhere
  - name: command-line-wins
    makefile: |
      all:
      	@echo $(CURDIR)
    args: [CURDIR=/elsewhere]
    expect:
      stdout: |
        /elsewhere
  - name: assignment-moves-nothing
    makefile: |
      CURDIR = sub
      all:
      	@echo $(CURDIR); pwd
    files:
      sub: {dir: true}
    expect:
      stdout: |
        sub
        {{dir}}
