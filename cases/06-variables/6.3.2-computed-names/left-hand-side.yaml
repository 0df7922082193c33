section: 6.3.2
rule: The name being assigned or defined may be computed.
cases:
  - name: recursive-assignment-fixes-the-name-at-once
    cites: [6.3.2/25, 6.5/9, 6.5/12]
    makefile: |
      m = net
      $(m)_lib = $(m).a
      m = gui
      all:
      	@echo '[$(net_lib)] [$(gui_lib)]'
    expect:
      stdout: |
        [gui.a] []
  - name: append-and-conditional
    cites: [6.3.2/25, 6.5/9, 6.6/3, 6.2.4/2, 6.5/1]
    makefile: |
      on = y
      off = n
      list-$(on) := a
      list-$(off) += b
      list-$(on) += c
      list-$(on) ?= d
      all:
      	@echo '[$(list-y)] [$(list-n)]'
    expect:
      stdout: |
        [a c] [b]
  - name: define
    cites: [6.3.2/25, 6.3.2/26, 6.8/7, 6.8/4, 6.8/8]
    makefile: |
      m = net
      define $(m)_msg
      hello
      endef
      all:
      	@echo '[$(net_msg)]'
    expect:
      stdout: |
        [hello]
  - name: substitution-reference-in-the-name
    cites: [6.3.2/25, 6.5/9, 6.3.1/2]
    makefile: |
      f = main.c
      $(f:.c=.o)_flags = -g
      all:
      	@echo '[$(main.o_flags)]'
    expect:
      stdout: |
        [-g]
