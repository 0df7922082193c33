section: 6.2.1
rule: "`=` stores its text unexpanded, and the references in it are expanded at each use."
cases:
  - name: chain-of-forward-references
    cites: [6.2.1/3, 6.2.1/5, 6.2.1/8]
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
    cites: [6.2.1/3, 8.9/7]
    makefile: |
      v = $(a) $$b ${c}
      all:
      	@echo '$(value v)'
    expect:
      stdout: |
        $(a) $$b ${c}
  - name: automatic-variable-in-the-value
    cites: [6.2.1/3, 6.5/14, 10.5.3/12, 4.3/2]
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
    cites: [6.2.1/3, 6.1/2, 6.1/5]
    makefile: |
      x = no
      a = $$(x)
      b = $(a)
      all:
      	@echo '[$(b)]'
    expect:
      stdout: |
        [$(x)]
