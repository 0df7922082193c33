section: 5.4.2
rule: When directories are reported, each group of synchronized output has its own pair of messages.
since: 4.0
cases:
  - name: around-each-target
    makefile: |
      all: a
      	@echo all
      a:
      	@echo a1
      	@echo a2
    args: [-j2, -O, -w]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        a1
        a2
        make: Leaving directory '{{dir}}'
        make: Entering directory '{{dir}}'
        all
        make: Leaving directory '{{dir}}'
      exact: [stdout]
  - name: around-each-line
    makefile: |
      all:
      	@echo one
      	@true
      	@echo two
    args: [-j2, -Oline, -w]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        one
        make: Leaving directory '{{dir}}'
        make: Entering directory '{{dir}}'
        two
        make: Leaving directory '{{dir}}'
      exact: [stdout]
  - name: once-for-a-whole-sub-make
    makefile: |
      all:
      	@$(MAKE) b
      b: a
      a b:
      	@echo $@
    args: [-j2, -Orecurse]
    expect:
      stdout: |
        make[1]: Entering directory '{{dir}}'
        a
        b
        make[1]: Leaving directory '{{dir}}'
      exact: [stdout]
  - name: turned-off-in-makeflags
    makefile: |
      MAKEFLAGS += --no-print-directory
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        b: a
        a b:
        	@echo $@
    args: [-j2, -O]
    expect:
      stdout: |
        a
        b
      exact: [stdout]
