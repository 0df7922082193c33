section: 4.2
rule: >-
  A name may be longer than 64 KiB wherever no file has to bear it.
cites: [6/8, 3.1.1/2, 6.5/9, 8.8/8, 6.5/6, 8.8/4, 8.8/21, 6.3.2/18]
cases:
  - name: variable
    makefile: |
      x4 = $1$1$1$1
      n := $(call x4,$(call x4,$(call x4,$(call x4,$(call x4,$(call x4,$(call x4,abcde)))))))
      $(n)1 = one
      $(n)2 = two
      all: ; @echo $($(n)1) $($(n)2)
    expect:
      stdout: |
        one two

  - name: phony-target
    since: 4.2
    basis: quirk
    note: No real makefile has a name of 80,000 characters.
    makefile: |
      x4 = $1$1$1$1
      n := $(call x4,$(call x4,$(call x4,$(call x4,$(call x4,$(call x4,$(call x4,abcde)))))))
      .PHONY: $(n)1 $(n)2
      all: $(n)1 $(n)2
      $(n)1 $(n)2: ; @echo $(subst abcde,,$@)
    expect:
      stdout: |
        1
        2

  - name: file-name-functions
    basis: quirk
    note: No real makefile has a name of 80,000 characters.
    makefile: |
      x4 = $1$1$1$1
      n := $(call x4,$(call x4,$(call x4,$(call x4,$(call x4,$(call x4,$(call x4,abcde)))))))
      all: ; @echo '[$(wildcard $(n))] [$(realpath $(n))] [$(suffix $(n).c)] [$(notdir $(n)/f)]'
    expect:
      stdout: |
        [] [] [.c] [f]
