section: 8.8
rule: Make sets no small limit on the depth of calls, the number of expansions or the size of a number.
cases:
  - name: thousand-calls-deep
    basis: observed
    makefile: |
      ten := 0 1 2 3 4 5 6 7 8 9
      thousand := $(foreach a,$(ten),$(foreach b,$(ten),$(ten)))
      last = $(if $(word 2,$1),$(call last,$(wordlist 2,1000,$1)),$1)
      all: ; @echo '$(call last,$(thousand))'
    expect:
      stdout: |
        9
  - name: many-references-in-a-row
    cites: [6.5/10, 8.6/8, 8.2/53, 8.6/9, 6.2.2/4]
    makefile: |
      ten := 0 1 2 3 4 5 6 7 8 9
      thousand := $(foreach a,$(ten),$(foreach b,$(ten),$(ten)))
      v = $(ten)
      three = $v$v$v
      all: ; @echo '$(words $(foreach a,$(thousand),$(foreach b,1 2 3 4 5 6,$(three))))'
    expect:
      stdout: |
        168000
  - name: many-evals-in-a-row
    cites: [8.6/8, 8.10/4, 8.6/9, 6.2.2/4, 8.10/2]
    makefile: |
      ten := 0 1 2 3 4 5 6 7 8 9
      thousand := $(foreach a,$(ten),$(foreach b,$(ten),$(ten)))
      $(foreach a,$(thousand),$(foreach b,$(ten) $(ten) x,$(eval )))
      all: ; @echo done
    expect:
      stdout: |
        done
  - name: number-of-many-digits
    basis: quirk
    note: GNU make compares numbers of any length, and no real makefile has one of 5,000 digits.
    since: 4.4
    makefile: |
      ten := 0 1 2 3 4 5 6 7 8 9
      thousand := $(foreach a,$(ten),$(foreach b,$(ten),$(ten)))
      digits := $(subst $(nothing) ,,$(thousand))
      big := 1$(digits)$(digits)$(digits)$(digits)$(digits)
      all: ; @echo '$(intcmp $(big),$(big)0,less,equal,greater)'
    expect:
      stdout: |
        less
