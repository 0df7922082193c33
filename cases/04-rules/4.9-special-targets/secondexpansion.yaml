section: 4.9
rule: Prerequisite lists that come after `.SECONDEXPANSION` are expanded again once all makefiles are read.
cases:
  - name: only-later-lists
    cites: [4.9/26, 10.5.3/26, 10.5.3/31, 4.3/2, 4.2/9, 6.1/9]
    makefile: |
      all: $$v later ; @echo '$^'
      .SECONDEXPANSION:
      later: $$v ; @echo '$^'
      v = value
    files:
      "$v": ""
      value: ""
    expect:
      stdout: |
        value
        $v later

  - name: reaches-into-later-makefiles
    cites: [4.9/26, 3.2/12, 10.5.3/26, 3.2/11]
    makefile: |
      .SECONDEXPANSION:
    files:
      rules.mk: |
        all: $$(v) ; @echo '$^'
      values.mk: |
        v = value
      value: ""
    args: [-f, Makefile, -f, rules.mk, -f, values.mk]
    expect:
      stdout: |
        value
