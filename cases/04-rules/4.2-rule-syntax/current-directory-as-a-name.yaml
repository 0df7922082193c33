section: 4.2
rule: "`./` by itself is a name."
basis: quirk
cases:
  - name: prerequisite
    note: GNU make shortens `.//` to `./`, and no makefile relies on that spelling.
    makefile: |
      all: ./ .// ; @echo $+
    args: [-r]
    expect:
      stdout: |
        ./ ./
