section: 5.7.3
rule: >-
  The options that makefiles seldom set, or sub-makes seldom inherit, take those roads like any other.
basis: observed
cases:
  - name: data-base-from-a-makefile
    makefile: |
      MAKEFLAGS += -p
      own = value
      all: ; @:
    args: [-r]
    expect:
      stdout: |
        {{lines}}
        own = value
        {{lines}}

  - name: eval-from-a-makefile
    makefile: |
      MAKEFLAGS += --eval=v=1
      all: ; @echo 'top [$(v)]'; $(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo 'sub [$(v)]'
    expect:
      stdout: |
        top []
        sub []

  - name: jobserver-style-from-a-makefile
    since: 4.3
    makefile: |
      MAKEFLAGS += -j2 --jobserver-style=pipe
      all: ; +@echo '[$(findstring --jobserver-auth=,$(MAKEFLAGS))] [$(findstring fifo:,$(MAKEFLAGS))]'
    expect:
      stdout: |
        [--jobserver-auth=] []

  - name: load-limit-from-a-makefile
    makefile: |
      MAKEFLAGS += -l 2.5
      all: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '[$(filter -l%,$(MAKEFLAGS))]'
    expect:
      stdout: |
        [-l2.5]

  - name: sub-make-removes-the-load-limit
    makefile: |
      all: ; @$(MAKE) -s -f sub.mk $(more)
    files:
      sub.mk: |
        sub: ; @echo '[$(filter -l%,$(MAKEFLAGS))]'
    steps:
      - args: [-l3]
        expect:
          stdout: |
            [-l3]
      - args: [-l3, more=-l]
        expect:
          stdout: |
            []

  - name: trace-reaches-a-sub-make
    makefile: |
      all: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        out: in ; @echo remade
      out: {age: 20}
      in: {age: 10}
    args: [--trace]
    expect:
      stdout: |
        {{lines}}
        sub.mk:1: update target 'out' due to: in
        echo remade
        remade

  - name: data-base-reaches-a-sub-make
    makefile: |
      all: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        own = value
        sub: ; @:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        own = value
        {{lines}}

  - name: no-built-in-variables-after-no-rules
    basis: manual
    makefile: |
      MAKEFLAGS += -R
      all: ; @echo '[$(CC)]'
    args: [-r]
    expect:
      stdout: |
        []
