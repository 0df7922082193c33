section: 6.11
rule: References in a target-specific assignment see the target's earlier values.
cases:
  - name: simple-sees-earlier-values-only
    cites: [6.11/10, 6.2.2/6, 6.11/4]
    makefile: |
      a = global
      b = global
      all: a = local
      all: v := $(a) $(b)
      all: b = local
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [local global]
  - name: simple-may-wrap-the-global
    cites: [6.11/10, 6.2.2/12, 6.11/4]
    makefile: |
      v = global
      all: v := <$(v)>
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [<global>]
  - name: recursive-cannot-wrap-the-global
    cites: [6.11/10, 6.2.1/9, 6.2.1/10, 6.2.2/4, 6.11/4, 9/7, B/29]
    makefile: |
      looped = global
      all: looped = <$(looped)>
      all:
      	@echo '[$(looped)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** Recursive variable 'looped' references itself (eventually).  Stop.
          stderr_has: [looped]
          status: 2
      - makefile: |
          looped = global
          all: looped := <$(looped)>
          all:
          	@echo '[$(looped)]'
        expect:
          stdout: |
            [<global>]
  - name: simple-does-not-see-the-parent
    basis: observed
    makefile: |
      x = global
      all: x = parent
      all: dep
      dep: s := $(x)
      dep: r = $(x)
      dep:
      	@echo '$(s) $(r)'
    expect:
      stdout: |
        global parent
