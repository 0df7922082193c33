section: 3.9
rule: After the second expansion of an implicit rule, the target's directory is put before each prerequisite that was a pattern.
cases:
  - name: patterns-get-it-and-plain-names-do-not
    makefile: |
      .SECONDEXPANSION:
      %.out: $$(addsuffix /%.in,en fr) style
      	@echo $^
    files:
      web/en/a.in: ""
      web/fr/a.in: ""
      style: ""
    args: [web/a.out]
    expect:
      stdout: |
        web/en/a.in web/fr/a.in style

  - name: stem-variable-avoids-it
    since: 4.3
    makefile: |
      .SECONDEXPANSION:
      %.out: $$(addsuffix /$$*.in,en)
      	@echo $^
    files:
      en/a.in: ""
      en/web/a.in: ""
      web/en/a.in: ""
    args: [web/a.out]
    expect:
      stdout: |
        en/web/a.in

  - name: not-when-the-target-pattern-has-a-slash
    makefile: |
      .SECONDEXPANSION:
      web/%.out: $$(addsuffix /%.in,en)
      	@echo $^
    files:
      en/a.in: ""
    args: [web/a.out]
    expect:
      stdout: |
        en/a.in
