section: 6
rule: A variable's name may hold any character other than `:`, `#`, `=` and whitespace.
cases:
  - name: punctuation
    cites: [6/8]
    makefile: |
      a.b = 1
      a-b = 2
      a/b = 3
      a,b = 4
      a@b = 5
      a%b = 6
      a*b = 7
      all:
      	@echo '[$(a.b)] [$(a-b)] [$(a/b)] [$(a,b)] [$(a@b)] [$(a%b)] [$(a*b)]'
    expect:
      stdout: |
        [1] [2] [3] [4] [5] [6] [7]
  - name: leading-digit-or-dot
    cites: [6/8]
    makefile: |
      9lives = cat
      42 = answer
      .hidden = dot
      all:
      	@echo '[$(9lives)] [$(42)] [$(.hidden)]'
    expect:
      stdout: |
        [cat] [answer] [dot]
  - name: operator-characters-inside
    cites: [6/8, 6.5/4]
    makefile: |
      c++ = plus
      why? = query
      a!b = bang
      all:
      	@echo '[$(c++)] [$(why?)] [$(a!b)]'
    expect:
      stdout: |
        [plus] [query] [bang]
  - name: bytes-above-ascii
    cites: [6/8, 6.5/12]
    makefile: |
      caf{{xC3}}{{xA9}} = latte
      all:
      	@echo '[$(caf{{xC3}}{{xA9}})] [$(caf)]'
    expect:
      stdout: |
        [latte] []
  - name: parentheses-reached-through-braces
    cites: [6/8, 6.1/1]
    makefile: |
      f(x) = y
      all:
      	@echo '[${f(x)}]'
    expect:
      stdout: |
        [y]
  - name: blank-inside-is-an-error
    rule: A line with two words before `=` is an error, not an assignment.
    basis: observed
    since: 3.82
    makefile: |
      two_words = v
      all:
      	@echo '[$(two_words)]'
    steps:
      - expect:
          stdout: |
            [v]
      - makefile: |
          two words = v
          all:
          	@echo 'reached'
        expect:
          stderr: |
            Makefile:1: *** missing separator.  Stop.
          status: 2
  - name: computed-name-is-one-space
    basis: observed
    rule: A computed name may be one space, which `$( )` then refers to.
    makefile: |
      space := $(none) $(none)
      $(space) := $(space)
      all:
      	@echo '[$(subst $( ),_,a b)]'
    expect:
      stdout: |
        [a_b]
