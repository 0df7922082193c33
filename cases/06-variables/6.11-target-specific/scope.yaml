section: 6.11
rule: A target-specific value holds in that target's recipe and leaves the global value alone.
cases:
  - name: siblings-and-parent-keep-the-global
    cites: [6.11/1, 6.11/3, 6.11/4, 6.11/5, 10.5.3/12, 4.3/2]
    makefile: |
      v = global
      all: a b
      	@echo '$@ $(v)'
      a: v = local
      a b:
      	@echo '$@ $(v)'
    expect:
      stdout: |
        a local
        b global
        all global
      any_order: true
  - name: not-visible-while-reading
    cites: [6.11/5, 6.2.2/4, 6.5/12]
    makefile: |
      all: v = local
      seen := $(v)
      all:
      	@echo '[$(seen)] [$(v)]'
    expect:
      stdout: |
        [] [local]
  - name: not-visible-in-the-prerequisite-list
    cites: [6.11/5, 3.7/20, 10.5.3/12, 9.2/2]
    makefile: |
      dep = global
      all: dep = local
      all: $(dep)
      global local:
      	@echo '$@'
    expect:
      stdout: |
        global
  - name: reaches-through-a-global-variable
    cites: [6.11/4, 6/5, 6.2.1/3]
    makefile: |
      view = <$(v)>
      all:
      	@echo '[$(view)]'
      all: v = local
      v = global
    expect:
      stdout: |
        [<local>]
  - name: visible-in-secondary-expansion
    note: '6.11 gives these values the scope of automatic variables, which 3.9 extends to the second expansion. Real makefiles rely on it.'
    rule: A target-specific value is visible in the second expansion of that target's prerequisites.
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      all: dep = local
      all: $$(dep)
      local:
      	@echo '$@'
    expect:
      stdout: |
        local
