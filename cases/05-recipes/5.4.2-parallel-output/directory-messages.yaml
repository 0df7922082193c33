section: 5.4.2
rule: When directories are reported, each group of synchronized output has its own pair of messages.
since: 4.0
cases:
  - name: around-each-target
    cites: [5.4.2/6, 5.4.2/12, 5.4.2/13, 5.7.4/2, 4.3/2]
    makefile: |
      all: a
      	@echo all
      a:
      	@echo a1
      	@echo a2
    args: [-j2, -O, -w]
    expect:
      stdout: |
        {{lines}}
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        a1
        a2
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        all
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
        {{lines}}
      exact: [stdout]
  - name: around-each-line
    cites: [5.4.2/6, 5.4.2/10, 5.7.4/2]
    makefile: |
      all:
      	@echo one
      	@true
      	@echo two
    args: [-j2, -Oline, -w]
    expect:
      stdout: |
        {{lines}}
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        one
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
        {{lines}}
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        two
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
        {{lines}}
      exact: [stdout]
  - name: once-for-a-whole-sub-make
    basis: observed
    makefile: |
      all:
      	@$(MAKE) b
      b: a
      a b:
      	@echo $@
    args: [-j2, -Orecurse]
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        a
        b
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      exact: [stdout]
  - name: turned-off-in-makeflags
    cites: [5.4.2/7, 10.5.3/12, 6.6/3, 5.7.3/33, 5.7.3/5, 5.7.4/4, 5.7.3/42, 5.7.3/4, 5.7.1/2, 3.2/10, 4.3/2]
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
