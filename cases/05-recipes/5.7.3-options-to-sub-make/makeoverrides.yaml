section: 5.7.3
rule: >-
  `MAKEOVERRIDES` holds the command line's definitions, and emptying it keeps them out of `MAKEFLAGS`.
cases:
  - name: value
    cites: [5.7.3/20, 9.5/1]
    makefile: |
      all:
      	@echo '[$(MAKEOVERRIDES)]'
    args: [-k, v=1]
    expect:
      stdout: |
        [v=1]
  - name: emptied
    cites: [5.7.3/21, 5.7.2/2, 5.7.2/5, 5.2/9, 5.7.1/2, 3.2/10, 9.5/1, 5.7.3/1, 5.7.3/5]
    note: The options still travel, and so does the environment, where `w` is found.
    makefile: |
      MAKEOVERRIDES =
      all:
      	$(MAKE) -f sub.mk
    files:
      sub.mk: |
        v = file
        all:
        	echo $(v) $(w)
    args: [-s, v=given, w=given]
    expect:
      stdout: |
        file given
  - name: extended
    cites: [5.7.3/11, 5.7.3/20, 6.6/3, 9.5/1, 9.5/2, 5.7.1/2, 3.2/10]
    makefile: |
      MAKEOVERRIDES += w=added
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        v = file
        w = file
        all:
        	@echo $(v) $(w)
    args: [-s, v=given]
    expect:
      stdout: |
        given added
  - name: posix-mode-ignores-it
    cites: [5.7.3/11, 5.7.3/25, 9.5/1, 5.7.3/10, 9.5/2, 5.7.1/2, 3.2/10]
    makefile: |
      .POSIX:
      MAKEOVERRIDES =
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        v = file
        all:
        	@echo $(v)
    args: [-s, v=given]
    expect:
      stdout: |
        given
