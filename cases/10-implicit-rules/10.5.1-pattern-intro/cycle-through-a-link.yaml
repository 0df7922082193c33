section: 10.5.1
rule: A link that is the peer of its own prerequisite loses the prerequisites of the rule with both targets.
basis: quirk
cases:
  - name: source-is-lost
    note: GNU make overwrites the rule of a file that one chain reaches twice, and then finds a cycle that no rule has.
    since: 4.4.1
    makefile: |
      all: n.end
      %.end: %.two %.one ; @echo '$@ [$^]'
      %.one: %.two %.one ; @echo '$@ [$^]'
      %.one %.two: %.src ; @echo '$@ [$^]'
    files: {n.src: ""}
    expect:
      stdout: |
        n.two []
        n.end [n.two n.one]
      stderr: |
        make: Circular n.one <- n.one dependency dropped.
        make: Circular n.two <- n.two dependency dropped.
