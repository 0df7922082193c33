section: 8.3
rule: File name functions ignore whitespace around the names and join their results with single spaces.
cases:
  - name: dir-and-notdir
    makefile: |
      v = $(none)  a/b 	 c/d  $(none)
      all:
      	@echo '[$(dir $(v))]'
      	@echo '[$(notdir $(v))]'
    expect:
      stdout: |
        [a/ c/]
        [b d]

  - name: suffix-and-basename
    makefile: |
      v = $(none)  a.b 	 c.d  $(none)
      all:
      	@echo '[$(suffix $(v))]'
      	@echo '[$(basename $(v))]'
    expect:
      stdout: |
        [.b .d]
        [a c]

  - name: no-names
    makefile: |
      all:
      	@echo '[$(dir $(none) )$(notdir $(none) )$(suffix $(none) )$(basename $(none) )]'
      	@echo '[$(abspath $(none) )$(realpath $(none) )$(wildcard $(none) )]'
    expect:
      stdout: |
        []
        []

  - name: backslash-does-not-protect-a-space
    makefile: |
      all:
      	@printf '%s\n' '[$(dir my\ dir/f)]'
    expect:
      stdout: |
        [./ dir/]
