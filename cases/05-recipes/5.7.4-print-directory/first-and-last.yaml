section: 5.7.4
rule: The directory messages come before and after everything else that make prints.
cases:
  - name: before-reading
    since: 4.0
    cites: [5.7.4/1, 5.7.4/2, 8.13/12]
    makefile: |
      $(info reading)
      all:
      	@echo work
    args: [-w]
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        reading
        work
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      exact: [stdout]
  - name: after-removing-intermediates
    cites: [5.7.4/2, 10.4/17, 10.5.3/12, 10.4/6, 10.4/7, 10.4/15, 9.2/8, 4.3/2, 10.5.1/10]
    makefile: |
      %.out: %.mid
      	@touch $@
      %.mid: %.src
      	@touch $@
    files:
      n.src: ""
    args: [-w, n.out]
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        rm {{any}}n.mid
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      exact: [stdout]
    writes: [n.out]
  - name: after-a-fatal-error
    basis: observed
    makefile: |
      all: nowhere
    steps:
      - args: [-w]
        expect:
          stdout: |
            {{any}}: Entering directory {{any}}{{dir}}'{{any}}
            {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
          stderr: |
            make: *** No rule to make target 'nowhere', needed by 'all'.  Stop.
          status: 2
          exact: [stdout]
      - makefile: |
          all: ; @echo work
        args: [-w]
        expect:
          stdout: |
            make: Entering directory '{{dir}}'
            work
            make: Leaving directory '{{dir}}'
  - name: once-despite-a-restart
    since: 4.0
    basis: observed
    makefile: |
      all:
      	@echo work
      -include made.mk
      made.mk:
      	@echo remaking; touch $@
    args: [-w]
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        remaking
        work
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      exact: [stdout]
    writes: [made.mk]
