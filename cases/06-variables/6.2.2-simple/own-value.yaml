section: 6.2.2
rule: A simple assignment may use the variable's previous value.
cases:
  - name: wraps-itself
    cites: [6.2.2/12]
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
    cites: [6.2.2/12, 6.5/12]
    makefile: |
      v := $(v)x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
  - name: previous-value-from-the-environment
    cites: [6.2.2/12, 6.10/2, 6.10/3]
    makefile: |
      v := head:$(v)
      all:
      	@echo '[$(v)]'
    env: {v: tail}
    expect:
      stdout: |
        [head:tail]
  - name: adds-arguments-to-MAKE
    cites: [6.2.2/9, 6.2.2/10, 6.2.2/12, 7.2/12, 5.7.2/41, 9.5/1, 9.2/8, 5.7.1/2, 7.2/11]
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
