section: 6.8
rule: "`define` ranks like any other assignment in the makefile."
cases:
  - name: loses-to-the-command-line
    cites: [6.8/6, 6.7/1]
    makefile: |
      define v
      file
      endef
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [cli]
  - name: beats-the-environment-unless-e
    cites: [6.8/6, 6.10/3, 6.10/4, 6.8/8]
    makefile: |
      define v
      file
      endef
      all:
      	@echo '[$(v)]'
    steps:
      - env: {v: env}
        expect:
          stdout: |
            [file]
      - args: [-e]
        env: {v: env}
        expect:
          stdout: |
            [env]
