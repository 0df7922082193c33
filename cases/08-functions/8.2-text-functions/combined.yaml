section: 8.2
rule: The result of one text function can be the argument of another.
cases:
  - name: path-to-options
    cites: [8.2/68, 8.2/69, 8.2/70, 8.2/16, 8.2/2, 8.2/5, 8.2/6, 8.2/7]
    makefile: |
      path = /opt/a::../b
      all:
      	@echo '[$(patsubst %,-L%,$(subst :, ,$(path)))]'
    expect:
      stdout: |
        [-L/opt/a -L../b]

  - name: automatic-variables
    cites: [8.1/12, 8.2/32, 8.2/35, 8.2/39, 8.2/5, 8.2/6, 8.2/7, 10.5.3/26, 4.7/1, 8.2/33]
    makefile: |
      all: b.x a.y a.x
      	@echo '[$(sort $(patsubst %.x,%,$(filter %.x,$^)))]'
      b.x a.y a.x:
    expect:
      stdout: |
        [a b]

  - name: long-list
    cites: [8.2/39, 8.2/43, 8.2/53, 6.5/10, 8.2/36, 8.3/30, 8.6/6, 8.6/9, 8.8/4, 8.8/8, 8.2/33, 6.2.2/4]
    makefile: |
      d = 0 1 2 3 4 5 6 7 8 9
      grow = $(foreach x,$d,$(addprefix $x,$1))
      list := $(call grow,$(call grow,$(call grow,$d)))
      all:
      	@echo '[$(words $(sort $(list) $(list))) $(word 4322,$(list)) $(words $(filter-out %7,$(list)))]'
    expect:
      stdout: |
        [10000 4321 9000]

  - name: options-from-the-search-path
    cites: [8.2/70, 8.2/71, 8.2/72, 8.2/73, 8.2/2, 8.2/5, 8.2/6, 8.2/7, 6.6/3, 6.7/2, 9.5/1, 6.7/3]
    makefile: |
      VPATH = lib:../shared
      override LINK_DIRS += $(patsubst %,-L%,$(subst :, ,$(VPATH)))
      all:
      	@echo '[$(LINK_DIRS)]'
    args: [LINK_DIRS=-Lown]
    expect:
      stdout: |
        [-Lown -Llib -L../shared]

  - name: versions-are-compared-by-sorting
    cites: [8.2/32, 8.2/39, 8.2/56, 8.4/8, 8.4/9, 8.8/4, 8.8/8, 8.4/6, 8.4/7]
    makefile: |
      at-least = $(if $(filter $1,$(firstword $(sort $1 $2))),yes,no)
      all:
      	@echo $(call at-least,4.1,4.3) $(call at-least,4.1,4.1) $(call at-least,4.1,3.82)
    expect:
      stdout: |
        yes yes no

  - name: list-is-unchanged-by-its-functions
    cites: [6.2.2/5, 8.2/32, 8.2/39, 8.2/10, 6.3.1/2, 8.2/33, 8.2/12]
    makefile: |
      list := b 5% a
      pattern := 5\%
      x := $(sort $(list)) $(filter $(pattern),$(list)) $(list:a=z)
      all:
      	@printf '%s\n' '$(x)' '$(list) $(pattern)'
    expect:
      stdout: |
        5% a b 5% b 5% z
        b 5% a 5\%
