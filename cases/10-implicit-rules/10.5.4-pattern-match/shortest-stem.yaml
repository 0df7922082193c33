section: 10.5.4
rule: Among the rules that apply, the shortest stem wins, and then the rule written first.
cases:
  - name: later-but-more-specific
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
    makefile: |
      a%: ; @echo first
      %z: ; @echo second
      unused:
    args: [amz]
    expect:
      stdout: |
        first
  - name: directory-counts-in-the-stem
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
    makefile: |
      t-%.up: %.gone ; @echo specific
      %.up: ; @echo general
      unused:
    args: [t-n.up]
    expect:
      stdout: |
        general
