section: 6.8
rule: Only a line that holds the word `endef` by itself ends the value.
cases:
  - name: indented-and-commented
    basis: observed
    makefile: |
      define v
      text
         endef  # done
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [text]
  - name: word-within-a-line
    makefile: |
      define v
      not endef
      endefine
      endef
      all:
      	@echo '$(strip $(v))'
    expect:
      stdout: |
        not endef endefine
  - name: text-after-endef
    basis: observed
    makefile: |
      define v
      text
      endef stray
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [text]
      stderr: |
        Makefile:3: extraneous text after 'endef' directive
  - name: missing
    makefile: |
      all:
      	@echo 'ok'
      define v
      endef
    steps:
      - expect:
          stdout: |
            ok
      - makefile: |
          all:
          	@echo 'ok'
          define v
          text
        expect:
          stderr: |
            Makefile:3: *** missing 'endef', unterminated 'define'.  Stop.
          status: 2
  - name: must-be-in-the-same-file
    basis: observed
    makefile: |
      include part.mk
      all:
      	@echo '[$(v)]'
    files:
      part.mk: |
        define v
        text
        endef
    steps:
      - expect:
          stdout: |
            [text]
      - makefile: |
          include part.mk
          endef
          all:
          	@echo '[$(v)]'
        files:
          part.mk: |
            define v
            text
        expect:
          stderr: |
            part.mk:1: *** missing 'endef', unterminated 'define'.  Stop.
          status: 2
