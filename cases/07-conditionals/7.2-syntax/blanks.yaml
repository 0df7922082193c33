section: 7.2
rule: Extra spaces before a conditional directive, and spaces or tabs between its parts, have no effect.
cases:
  - name: around-the-directives
    cites: [7.2/33, 7.2/35, 7.2/39, 7.2/40, 7.2/12, 7.2/36]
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
    cites: [7.2/35, 7.2/12]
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
    basis: quirk
    note: GNU make counts blanks just inside the parentheses as part of the arguments, but not those beside the comma.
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
    cites: [7.2/35, 7.2/36, 7.2/12, 7.2/20, 6.6/3]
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
    cites: [7.2/35, 3.1.1/8, 7.2/12]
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
