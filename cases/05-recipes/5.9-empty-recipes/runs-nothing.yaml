section: 5.9
rule: An empty recipe starts no shell and leaves its target alone.
cases:
  - name: prerequisites-are-still-made
    cites: [5.9/1, 5.9/2, 5.9/8, 4.3/2, 10.5.3/12]
    makefile: |
      group: a b ;
      a b:
      	@echo $@
    expect:
      stdout: |
        a
        b
      absent: [group]
      any_order: true
  - name: no-shell
    basis: observed
    makefile: |
      SHELL = ./interp
      all: a b
      	@last
      a: ;  
      b:
      	$(unset)
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          echo "<$2>"
    expect:
      stdout: |
        <last>
  - name: notice-differs-from-no-recipe
    cites: [5.9/2, 4.7/1, 9.2/9]
    makefile: |
      empty: ;
      none:
      work:
      	@echo work
    args: [empty, none, work]
    expect:
      stdout: |
        make: 'empty' is up to date.
        make: Nothing to be done for 'none'.
        work
  - name: overrides-an-earlier-recipe
    cites: [5.9/3, 4.11/5, B/27, 4.3/2]
    section: 4.11
    makefile: |
      all: a
      	@echo done
      a:
      	@echo old
      a: ;
    expect:
      stdout: |
        done
      stderr: |
        Makefile:5: warning: overriding recipe for target 'a'
        Makefile:4: warning: ignoring old recipe for target 'a'
