section: 6.8
rule: It takes two empty lines to define a newline; one or none gives an empty value.
cases:
  - name: no-lines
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
    makefile: |
      define v

      endef
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        []
  - name: two-empty-lines
    makefile: |
      define nl


      endef
      all:
      	@echo '$(subst $(nl),N,a$(nl)b)'
    expect:
      stdout: |
        aNb
  - name: trailing-empty-line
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
