section: 6.8
rule: A `define` inside another is part of the outer value and needs its own `endef`.
cases:
  - name: inner-is-only-text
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
