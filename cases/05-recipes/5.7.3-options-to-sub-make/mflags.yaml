section: 5.7.3
rule: >-
  `MFLAGS` is `MAKEFLAGS` without the definitions and with a leading hyphen, and make never reads it.
cases:
  - name: letters
    cites: [5.7.3/3, 5.7.3/27, 5.7.3/28, 9.5/1]
    since: 4.0
    makefile: |
      all:
      	@echo "[$(MFLAGS)][$$MFLAGS]"
    args: [-k, -s, v=1]
    expect:
      stdout: |
        [-ks][{{any}}]
  - name: is-exported
    rule: '`MFLAGS` is exported.'
    basis: observed
    makefile: |
      all:
      	@echo "[$$MFLAGS]"
    args: [-k, v=1]
    expect:
      stdout: |
        [-k]
  - name: empty
    cites: [5.7.3/28, 9.5/1]
    makefile: |
      all:
      	@echo '[$(MFLAGS)]'
    args: [v=1]
    expect:
      stdout: |
        []
  - name: long-option-first
    cites: [5.7.3/28, 5.7.3/7]
    since: 4.0
    makefile: |
      all:
      	@echo '[$(MFLAGS)]'
    args: [--no-print-directory]
    expect:
      stdout: |
        [--no-print-directory]
  - name: usable-as-arguments
    cites: [5.7.3/28, 5.7.3/29, 5.7.3/30, 9.8/3, 5.2/9, 5.7.1/2, 9.2/8]
    makefile: |
      all:
      	@MAKEFLAGS= $(MAKE) $(MFLAGS) out
      out:
      	echo remade
    files:
      out: ""
    args: [-B, -s]
    expect:
      stdout: |
        remade
  - name: assignment-has-no-effect
    cites: [5.7.3/34, 5.7.3/35, 5.2/1]
    makefile: |
      MFLAGS = -s
      all:
      	echo loud
    expect:
      stdout: |
        echo loud
        loud
  - name: eval-option
    cites: [5.7.3/7, 5.7.3/28]
    since: 3.82
    erratum: mflags-omits-eval
    note: >-
      The manual has MFLAGS differ from MAKEFLAGS only by the hyphen and the variable definitions. GNU make
      also leaves out --eval.
    makefile: |
      all:
      	@echo '[$(MAKEFLAGS)][$(MFLAGS)]'
    args: [-k, "--eval=.PHONY:all"]
    expect:
      stdout: |
        [k {{any}}.PHONY:all][-k {{any}}.PHONY:all]
    gnu:
      stdout: |
        [k --eval=.PHONY:all][-k]
