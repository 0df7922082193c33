section: 5.3
rule: A command that cannot be started is a failed recipe line.
cases:
  - name: not-found
    cites: [5.3/1, 5.5/3, 5/3, 5.2/1, 9/7, 9/8]
    makefile: |
      all:
      	no-such-program arg
      	@echo never
    expect:
      stdout: |
        no-such-program arg
      stderr: |
        make: no-such-program: No such file or directory
        make: *** [Makefile:2: all] Error 127
      stderr_has: [no-such-program]
      status: 2
  - name: not-found-by-the-shell
    cites: [5.3/1, 5.5/3, 5/3, 9/7, 9/8]
    makefile: |
      all:
      	@echo start; no-such-program
    expect:
      stdout: |
        start
      stderr: |
        {{any}}no-such-program{{any}}
        make: *** [Makefile:2: all] Error 127
      stderr_has: [no-such-program]
      status: 2
  - name: not-executable
    cites: [5.3/1, 5.5/3, 5/3, 5.2/1, 9/7, 9/8]
    makefile: |
      all:
      	./data
    files:
      data: |
        echo never
    expect:
      stdout: |
        ./data
      stderr: |
        make: ./data: Permission denied
        make: *** [Makefile:2: all] Error 127
      stderr_has: [data]
      status: 2
  - name: may-be-ignored
    cites: [5.3/1, 5.5/7, 5.5/14]
    makefile: |
      all:
      	-@no-such-program
      	@echo next
    expect:
      stdout: |
        next
      stderr: |
        make: no-such-program: No such file or directory
        make: [Makefile:2: all] Error 127 (ignored)
      stderr_has: [no-such-program]
  - name: empty-name
    cites: [5.3/1, 5.5/3, 5.2/1, 9/7, 9/8]
    makefile: |
      all:
      	'' arg
    expect:
      stdout: |
        '' arg
      stderr: |
        make: : {{any}}
        make: *** [Makefile:2: all] Error 127
      status: 2
