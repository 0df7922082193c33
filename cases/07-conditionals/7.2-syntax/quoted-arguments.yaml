section: 7.2
rule: Each argument may be in single or double quotes in place of the parentheses.
cases:
  - name: every-quoting-expands
    cites: [7.2/11, 7.2/12, 6.6/3]
    makefile: |
      v = x
      ifeq '$(v)' 'x'
      r += 1
      endif
      ifeq "$(v)" "x"
      r += 2
      endif
      ifeq "x" '$(v)'
      r += 3
      endif
      ifeq 'x' "$(v)"
      r += 4
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [1 2 3 4]
  - name: blanks-inside-count
    cites: [7.2/12, 7.2/35, 6.6/3, 6.5/12]
    makefile: |
      ifeq "a " "a"
      r += trailing
      endif
      ifeq "a" " a"
      r += leading
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        []
  - name: commas-parentheses-and-the-other-quote
    cites: [7.2/11, 7.2/12]
    makefile: |
      v = it's,)
      ifeq "it's,)" "$(v)"
      r = yes
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: quotes-within-parentheses-are-text
    cites: [7.2/11, 7.2/12, 6.6/3]
    makefile: |
      ifeq ("a",a)
      r += bare
      endif
      ifeq ("a",'a')
      r += mixed
      endif
      ifeq ("a","a")
      r += same
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [same]
