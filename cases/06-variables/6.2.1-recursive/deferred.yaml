section: 6.2.1
rule: "`=` stores its text unexpanded, and the references in it are expanded at each use."
cases:
  - name: chain-of-forward-references
    makefile: |
      top = <$(mid)>
      mid = ($(low))
      low = x
      all:
      	@echo '[$(top)]'
    expect:
      stdout: |
        [<(x)>]
  - name: stored-verbatim
    makefile: |
      v = $(a) $$b ${c}
      all:
      	@echo '$(value v)'
    expect:
      stdout: |
        $(a) $$b ${c}
  - name: automatic-variable-in-the-value
    makefile: |
      me = I am $@
      all: a b
      a b:
      	@echo '$(me)'
    expect:
      stdout: |
        I am a
        I am b
      any_order: true
  - name: result-is-not-rescanned
    makefile: |
      x = no
      a = $$(x)
      b = $(a)
      all:
      	@echo '[$(b)]'
    expect:
      stdout: |
        [$(x)]
