section: 8.2
rule: >-
  The text functions have no limit on the number of words.
cases:
  - name: filter
    cites: [8.2/32, 8.2/36, 6.5/10, 8.2/53, 8.3/27, 8.6/6, 8.6/9, 8.8/4, 8.8/8, 8.2/33, 6.2.2/4]
    since: 4.4
    makefile: |
      ten = 0 1 2 3 4 5 6 7 8 9
      times-ten = $(foreach d,$(ten),$(addsuffix $d,$1))
      list := $(call times-ten,$(call times-ten,$(call times-ten,$(call times-ten,$(call times-ten,a b c d)))))
      all: ; @echo $(words $(list)) $(words $(filter a%,$(list))) $(words $(filter-out a% b00000,$(list)))
    expect:
      stdout: |
        400000 100000 299999

  - name: filter-with-many-patterns
    cites: [8.2/32, 8.2/36, 6.5/10, 8.3/27, 8.6/6, 8.6/9, 8.8/4, 8.8/8, 6.2.2/4]
    makefile: |
      ten = 0 1 2 3 4 5 6 7 8 9
      times-ten = $(foreach d,$(ten),$(addsuffix $d,$1))
      list := $(call times-ten,$(call times-ten,$(call times-ten,$(call times-ten,a b c d))))
      all: ; @echo $(filter $(list),x d9999 y a0000) $(filter-out $(list),x d9999)
    expect:
      stdout: |
        d9999 a0000 x
