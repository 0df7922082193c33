section: 6.11
rule: A target-specific value holds in that target's recipe and leaves the global value alone.
cases:
  - name: siblings-and-parent-keep-the-global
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
    makefile: |
      all: v = local
      seen := $(v)
      all:
      	@echo '[$(seen)] [$(v)]'
    expect:
      stdout: |
        [] [local]
  - name: not-visible-in-the-prerequisite-list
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
