section: 6.2.2
rule: A simple assignment may use the variable's previous value.
cases:
  - name: wraps-itself
    makefile: |
      v := m
      v := <$(v)>
      v := <$(v)>
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [<<m>>]
  - name: previously-undefined
    makefile: |
      v := $(v)x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
  - name: previous-value-from-the-environment
    makefile: |
      v := head:$(v)
      all:
      	@echo '[$(v)]'
    env: {v: tail}
    expect:
      stdout: |
        [head:tail]
  - name: adds-arguments-to-MAKE
    makefile: |
      ifeq ($(MAKELEVEL),0)
      MAKE := $(MAKE) boss=top
      endif
      all:
      	@$(MAKE) -s sub
      sub:
      	@echo '[$(boss)]'
    expect:
      stdout: |
        [top]
