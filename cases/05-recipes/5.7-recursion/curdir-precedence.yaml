section: 5.7
rule: >-
  `CURDIR` ranks as a makefile's own variable, and setting it moves nothing.
cases:
  - name: beats-the-environment
    cites: [5.7/7, 5.7/9]
    makefile: |
      all:
      	@echo $(CURDIR)
    env: {CURDIR: /elsewhere}
    expect:
      stdout: |
        {{dir}}
  - name: environment-wins-under-e
    cites: [5.7/9, 6.10/4, 5.7/7]
    makefile: |
      all:
      	@echo $(CURDIR)
    args: [-e]
    env: {CURDIR: /elsewhere}
    expect:
      stdout: |
        /elsewhere
  - name: command-line-wins
    cites: [5.7/9, 9.5/2, 5.7/7]
    makefile: |
      all:
      	@echo $(CURDIR)
    args: [CURDIR=/elsewhere]
    expect:
      stdout: |
        /elsewhere
  - name: assignment-moves-nothing
    cites: [5.7/9, 5.7/10, 5.7/7]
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
