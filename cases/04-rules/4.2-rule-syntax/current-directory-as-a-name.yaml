section: 4.2
rule: "`./` by itself is a name."
basis: observed
cases:
  - name: prerequisite
    makefile: |
      all: ./ .// ; @echo $+
    args: [-r]
    expect:
      stdout: |
        ./ ./
