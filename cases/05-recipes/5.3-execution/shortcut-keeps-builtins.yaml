section: 5.3
rule: A line that starts with a shell built-in works although no program has that name.
cases:
  - name: special-builtins
    cites: [5.3/1, 5/3]
    since: 3.82
    makefile: |
      all:
      	@eval echo evaluated
      	@exec echo replaced
      	@. ./lib
      	@export v
      	@unset v
      	@set -u
      	@trap '' 0
      	@readonly v
    files:
      lib: |
        echo sourced
    expect:
      stdout: |
        evaluated
        replaced
        sourced
  - name: regular-builtins
    cites: [5.3/1, 5/3, 5.4.3/7]
    since: 4.3
    makefile: |
      all:
      	@command echo run
      	@wait
      	@alias
      	@hash -r
      	@read line
    stdin: "text\n"
    expect:
      stdout: |
        run
  - name: exit
    cites: [5.3/1, 5.5/3, 5.2/1, 9/7, 9/8]
    makefile: |
      all:
      	exit 42
    expect:
      stdout: |
        exit 42
      stderr: |
        make: *** [Makefile:2: all] Error 42
      status: 2
