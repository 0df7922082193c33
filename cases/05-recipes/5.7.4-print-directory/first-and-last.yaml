section: 5.7.4
rule: The directory messages come before and after everything else that make prints.
cases:
  - name: before-reading
    makefile: |
      $(info reading)
      all:
      	@echo work
    args: [-w]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        reading
        work
        make: Leaving directory '{{dir}}'
      exact: [stdout]
  - name: after-removing-intermediates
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
        make: Entering directory '{{dir}}'
        rm n.mid
        make: Leaving directory '{{dir}}'
      exact: [stdout]
  - name: after-a-fatal-error
    makefile: |
      all: nowhere
    args: [-w]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        make: Leaving directory '{{dir}}'
      stderr: |
        make: *** No rule to make target 'nowhere', needed by 'all'.  Stop.
      status: 2
      exact: [stdout]
  - name: once-despite-a-restart
    makefile: |
      all:
      	@echo work
      -include made.mk
      made.mk:
      	@echo remaking; touch $@
    args: [-w]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        remaking
        work
        make: Leaving directory '{{dir}}'
      exact: [stdout]
