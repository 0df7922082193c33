section: 10.5.1
rule: When a target of a pattern rule is the first prerequisite of its peer, the peer keeps that prerequisite.
basis: quirk
cases:
  - name: peer-keeps-it
    note: GNU make shares one list of prerequisites among peers, and so drops the same one twice.
    makefile: |
      all: one.out
      %.out %.src: %.src ; @echo '$@ from [$^]'
    files:
      one.src: ""
    expect:
      stdout: |
        one.out from [one.src]
      stderr: |
        make: Circular one.src <- one.src dependency dropped.
        make: Circular one.src <- one.src dependency dropped.
  - name: target-takes-the-rest-of-the-list
    note: Dropping a peer's circular prerequisite leaves GNU make's target with the rest of the peer's list.
    since: 3.82
    makefile: |
      one.out: one.src rest
      %.out %.src: own ; @echo '$@ from [$^]'; touch one.out one.src
      own rest: ;
    args: [one.src]
    expect:
      stdout: |
        one.src from [rest]
      stderr: |
        make: Circular one.src <- one.src dependency dropped.
    writes: [one.out, one.src]
