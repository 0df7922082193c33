section: 3.9
rule: After the second expansion of an implicit rule, the target's directory is put before each prerequisite that was a pattern.
cases:
  - name: patterns-get-it-and-plain-names-do-not
    cites: [3.9/43, 3.9/45, 10.5.3/26, 10.5.1/8, 8.3/27, 10.5.3/31, 9.2/8, 3.9/4, 3.9/39]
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
    cites: [3.9/46, 10.5.3/35, 10.5.3/26, 10.5.1/8, 8.3/27, 9.2/8, 3.9/4, 3.9/39, 3.9/40, 3.9/37]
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
    cites: [3.9/39, 3.9/43, 10.8/14, 10.5.3/26, 8.3/27, 9.2/8, 10.5.1/8]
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
