section: 2.3
rule: Make starts with the first target, passing over names that begin with a dot and hold no slash.
cases:
  - name: other-rules-are-not-processed
    cites: [2.2/4, 2.3/1, 2.3/7, 2.3/13]
    makefile: |
      first:
      	@echo first
      second: nowhere
      	@echo second
    expect:
      stdout: |
        first

  - name: dot-name-is-passed-over
    cites: [2.3/1, 2.3/4, 9.2/8]
    makefile: |
      .setup:
      	@echo setup
      build:
      	@echo build
    steps:
      - expect:
          stdout: |
            build
      - args: [.setup]
        expect:
          stdout: |
            setup

  - name: dot-name-with-a-slash
    cites: [2.3/1]
    makefile: |
      .cache/index:
      	@echo index
      build:
      	@echo build
    expect:
      stdout: |
        index
