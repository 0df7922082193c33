section: P.11.5
rule: A macro that is empty or does not exist expands to nothing, in every form.
cases:
  - name: undefined
    makefile: |
      .POSIX:
      all:
      	@echo '[$(unset_in_any_make)${unset_in_any_make}]'
    expect:
      stdout: |
        []

  - name: undefined-with-a-substitution
    makefile: |
      .POSIX:
      all:
      	@echo '[$(unset_in_any_make:=.o)] [$(unset_in_any_make:%=x)]'
    expect:
      stdout: |
        [] []

  - name: empty-with-a-substitution
    makefile: |
      .POSIX:
      V =
      all:
      	@echo '[$(V:=.o)] [$(V:%=x)] [$(V:%=x%y)]'
    expect:
      stdout: |
        [] [] []

  - name: undefined-prerequisite-list
    makefile: |
      .POSIX:
      all: $(unset_in_any_make) $(unset_in_any_make:%=x%)
      	@echo ran
    expect:
      stdout: |
        ran
