section: 7.2
rule: "`ifeq` expands both arguments and is true when the results are identical."
cases:
  - name: both-sides-are-expanded
    cites: [7.1/5, 7.2/2, 7.2/11, 7.2/12, 6.5/1, 6.1/1]
    makefile: |
      a = $(c)
      b := x
      c = x
      ifeq (<$(a)>,<${b}>)
      r = yes
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: comparison-is-exact
    cites: [7.2/12, 7.2/35, 6.6/3, 6.5/12]
    makefile: |
      ifeq (a,A)
      r += case
      endif
      ifeq (1,01)
      r += number
      endif
      ifeq (a%,ab)
      r += pattern
      endif
      ifeq (a b,a  b)
      r += blanks
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        []
  - name: empty-arguments
    cites: [7.2/12, 7.2/29, 6.6/3, 7.2/11, 6.5/12]
    makefile: |
      ifeq (,)
      r += literal
      endif
      ifeq ($(unset),)
      r += unset
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [literal unset]
  - name: blank-value-is-not-empty
    cites: [7.2/14, 7.2/15, 7.2/16, 7.2/12, 6.6/3, 8.2/22, 7.2/11, 6.5/12]
    makefile: |
      v = $(none) $(none)
      ifeq ($(v),)
      r += raw
      endif
      ifeq ($(strip $(v)),)
      r += stripped
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [stripped]
