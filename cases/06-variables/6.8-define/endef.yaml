section: 6.8
rule: Only a line that holds the word `endef` by itself ends the value.
cases:
  - name: indented-and-commented
    rule: Spaces may precede `endef`, and a comment may follow it.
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
    cites: [6.8/5, 8.2/22, 6.8/4]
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
    basis: quirk
    note: GNU make warns of text after `endef` and goes on, and no correct makefile has such text.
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
    cites: [6.8/5, 6.8/13, 6.8/4, 9/7]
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
    rule: A `define` cannot end in another makefile.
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
