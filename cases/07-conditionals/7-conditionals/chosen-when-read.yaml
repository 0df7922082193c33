section: 7
rule: A conditional decides which lines make sees, once, while the makefile is read.
cases:
  - name: variable-against-variable
    cites: [7/1, 7/2, 7.2/12, 9.5/1, 7.2/11, 6.5/12]
    makefile: |
      a = x
      b = x
      ifeq ($(a),$(b))
      r = same
      endif
      all:
      	@echo '[$(r)]'
    steps:
      - expect:
          stdout: |
            [same]
      - args: [b=y]
        expect:
          stdout: |
            []
  - name: later-assignment-does-not-count
    cites: [7/3, 7.2/44, 7.2/12, 7.2/11, 7.2/43, 5.1.2/2]
    makefile: |
      v = old
      all:
      ifeq ($(v),old)
      	@echo 'old branch, $(v) value'
      endif
      v = new
    expect:
      stdout: |
        old branch, new value
  - name: target-specific-value-does-not-count
    cites: [7.2/44, 6.11/5, 7.2/20, 7.2/21, 7.2/43]
    makefile: |
      all: v = local
      all:
      ifdef v
      	@echo defined
      else
      	@echo 'undefined $(v)'
      endif
    expect:
      stdout: |
        undefined local
