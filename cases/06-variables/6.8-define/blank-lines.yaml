section: 6.8
rule: It takes two empty lines to define a newline; one or none gives an empty value.
cases:
  - name: no-lines
    cites: [6.8/4, 6.8/5]
    makefile: |
      v = old
      define v
      endef
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        []
  - name: one-empty-line
    cites: [6.8/8, 6.8/9, 6.8/4]
    makefile: |
      define v

      endef
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        []
  - name: two-empty-lines
    cites: [6.8/8, 6.8/9, 8.2/2, 6.8/4]
    makefile: |
      define nl


      endef
      all:
      	@echo '$(subst $(nl),N,a$(nl)b)'
    expect:
      stdout: |
        aNb
  - name: trailing-empty-line
    cites: [6.8/6, 6.8/8, 5.7.2/19]
    rule: An empty line before `endef` leaves a final newline in the value, which `export define` passes on.
    since: 3.82
    makefile: |
      export define v
      a

      endef
      all:
      	@printf '[%s]\n' "$$v"
    expect:
      stdout: |
        [a
        ]
