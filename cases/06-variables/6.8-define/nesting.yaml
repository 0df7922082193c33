section: 6.8
rule: A `define` inside another is part of the outer value and needs its own `endef`.
cases:
  - name: inner-is-only-text
    cites: [6.8/13, 6.8/4, 8.2/22, 6.5/12]
    makefile: |
      define outer
      define inner
      x
      endef
      tail
      endef
      all:
      	@echo '[$(strip $(outer))] [$(inner)]'
    expect:
      stdout: |
        [define inner x endef tail] []
  - name: eval-defines-the-inner
    cites: [6.8/13, 8.10/2, 6.8/4, 6.8/8, 8.10/3]
    makefile: |
      define outer
      define inner
      x
      endef
      endef
      $(eval $(outer))
      all:
      	@echo '[$(inner)]'
    expect:
      stdout: |
        [x]
  - name: unclosed-inner
    cites: [6.8/13, 6.8/4, 9/7]
    makefile: |
      all:
      	@echo 'ok'
      define outer
      defined inner
      endef
    steps:
      - expect:
          stdout: |
            ok
      - makefile: |
          all:
          	@echo 'ok'
          define outer
          define inner
          endef
        expect:
          stderr: |
            Makefile:3: *** missing 'endef', unterminated 'define'.  Stop.
          status: 2
  - name: inner-define-has-a-modifier
    cites: [6.8/13, 6.8/17, 8.2/53]
    erratum: nested-override-define
    note: The manual lets `define` directives nest, and `override define` is one. GNU make does not count it, so its `endef` ends the outer value.
    makefile: |
      define outer
      define inner
      endef
      endef
      all:
      	@echo $(words $(outer))
    steps:
      - expect:
          stdout: |
            3
      - makefile: |
          define outer
          override define inner
          endef
          endef
          all:
          	@echo $(words $(outer))
        expect:
          stdout: |
            4
        gnu:
          stdout: ""
          stderr: |
            Makefile:4: *** missing separator.  Stop.
          status: 2
