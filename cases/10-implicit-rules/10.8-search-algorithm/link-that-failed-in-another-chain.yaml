section: 10.8
rule: A link that one chain cannot make, because it already uses the rule, can be made for another chain.
cites: [10.8/23, 10.4/31, 10.5.3/12, 8.13/12, 9.2/8, 10.5.1/8]
cases:
  - name: is-sought-again
    erratum: failed-link-not-retried
    note: The manual has the search repeated for each missing prerequisite. GNU make remembers that a link could not be made, although the only obstacle was a rule that the first chain was using.
    makefile: |
      %.end: %.gz.gz ; @echo twice
      %.end: %.gz ; @echo once
      %.gz: % ; @echo $@
      $(info read)
    files: {n: ""}
    args: [n.end]
    expect:
      stdout: |
        read
        n.gz
        once
    gnu:
      stdout: |
        read
      stderr: |
        make: *** No rule to make target 'n.end'.  Stop.
      status: 2
