section: 7.2
rule: Extra spaces before a conditional directive, and spaces or tabs between its parts, have no effect.
cases:
  - name: around-the-directives
    makefile: |2
         ifeq 	  (a,b) 	 # note
      r = no
        else 	# note
      r = yes
          endif	 # note
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: around-the-comma
    makefile: |
      ifeq (a 	, 	 a)
      r = yes
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: just-inside-the-parentheses
    basis: observed
    note: Blanks after the opening parenthesis and before the closing one are part of the argument.
    makefile: |
      ifeq ( a,a)
      r += leading
      endif
      ifeq (a,a )
      r += trailing
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        []
  - name: around-names-and-quotes
    makefile: |
      v = 1
      ifdef 	  v  	# note
      r += name
      endif
      ifeq	"a"  	  "a"  # note
      r += quotes
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [name quotes]
  - name: continued-line
    makefile: |
      ifeq (a,\
            a)
      r = yes
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [yes]
