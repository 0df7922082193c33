section: 8.6
rule: >-
  `foreach` expands the name and the list once, before the text.
cases:
  - name: computed-name
    cites: [8.6/5, 8.6/6, 8.6/9]
    makefile: |
      n = item
      all:
      	@echo '[$(foreach $(n),a b,<$(item)>)]'
    expect:
      stdout: |
        [<a> <b>]

  - name: list-sees-the-outer-value
    cites: [8.6/5, 8.6/8, 8.6/6, 8.6/9]
    makefile: |
      w = a b
      all:
      	@echo '[$(foreach w,$(w),<$(w)>)]'
    expect:
      stdout: |
        [<a> <b>]

  - name: text-in-a-recursive-variable
    cites: [8.6/6, 8.6/14, 8.6/16, 6.2.2/4, 8.6/9, 6.5/12]
    makefile: |
      late = <$(w)>
      early := <$(w)>
      all:
      	@echo '[$(foreach w,a b,$(late)$(early))]'
    expect:
      stdout: |
        [<a><> <b><>]

  - name: list-changed-in-the-loop
    cites: [8.6/5, 8.6/8, 8.10/2, 6.6/3, 8.6/6, 8.6/9, 6.2.2/4, 8.10/4]
    makefile: |
      list := a b
      all:
      	@echo '[$(foreach w,$(list),$w$(eval list += c))]'
    expect:
      stdout: |
        [a b]

  - name: word-as-a-variable-name
    cites: [8.6/6, 6.3.2/3, 8.6/9, 6.3.2/18]
    makefile: |
      a_dir = x
      b_dir = y
      all:
      	@echo '[$(foreach w,a b,$($(w)_dir))]'
    expect:
      stdout: |
        [x y]
