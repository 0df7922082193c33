section: 10.5.4
rule: Among the rules that apply, the shortest stem wins, and then the rule written first.
cases:
  - name: later-but-more-specific
    cites: [10.5.4/17, 10.5.4/19, 10.5.1/16, 10.5.1/17, 9.2/8, 9.2/9, 10.5.1/8]
    since: 3.82
    makefile: |
      %.up: ; @echo general
      t-%.up: ; @echo specific
      unused:
    args: [t-n.up, n.up]
    expect:
      stdout: |
        specific
        general
  - name: tie
    cites: [10.5.4/18, 10.5.4/20, 9.2/8, 10.5.1/8]
    makefile: |
      a%: ; @echo first
      %z: ; @echo second
      unused:
    args: [amz]
    expect:
      stdout: |
        first
  - name: directory-counts-in-the-stem
    cites: [10.5.4/17, 10.5.4/22, 9.2/8, 10.5.1/8, 10.5.4/10]
    since: 3.82
    makefile: |
      %n.up: ; @echo file
      long/%.up: ; @echo directory
      unused:
    args: [long/nn.up]
    expect:
      stdout: |
        directory
  - name: specific-rule-lacks-its-source
    cites: [10.5.4/13, 10.5.4/21, 10.5.4/23, 9.2/8]
    makefile: |
      t-%.up: %.gone ; @echo specific
      %.up: ; @echo general
      unused:
    args: [t-n.up]
    expect:
      stdout: |
        general
