section: 8.3
rule: File name functions ignore whitespace around the names and join their results with single spaces.
cases:
  - name: dir-and-notdir
    cites: [8.3/3, 8.3/4, 8.3/5, 8.3/7, 8.3/10, 6.5/12]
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
    cites: [8.3/3, 8.3/4, 8.3/5, 8.3/17, 8.3/21, 6.5/12]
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
    cites: [8.3/3, 8.3/4, 8.3/7, 8.3/10, 8.3/17, 8.3/21, 8.3/39, 8.3/40, 8.3/44, 6.5/12]
    makefile: |
      all:
      	@echo '[$(dir $(none) )$(notdir $(none) )$(suffix $(none) )$(basename $(none) )]'
      	@echo '[$(abspath $(none) )$(realpath $(none) )$(wildcard $(none) )]'
    expect:
      stdout: |
        []
        []

  - name: backslash-does-not-protect-a-space
    cites: [8.3/3, 8.1/15, 8.3/7, 8.3/8]
    makefile: |
      all:
      	@printf '%s\n' '[$(dir my\ dir/f)]'
    expect:
      stdout: |
        [./ dir/]
