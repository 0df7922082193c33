section: 10.4
rule: The prerequisites of a missing intermediate file decide whether it is needed.
basis: observed
cases:
  - name: deferred-prerequisite
    makefile: |
      .SECONDEXPANSION:
      .INTERMEDIATE: mid
      out: mid
      	@echo out
      mid: $$(source)
      	@echo mid
      source = in
    files: {out: {age: 50}, in: {age: 20}}
    expect:
      stdout: |
        mid
        out
  - name: first-failure-ends-the-look
    makefile: |
      .INTERMEDIATE: mid
      out: mid
      	@echo out
      mid: bad good
      	@echo mid
      bad:
      	@echo bad; exit 3
      good:
      	@echo good
    files: {out: {age: 50}}
    expect:
      stdout: |
        bad
      stderr: |
        make: *** [Makefile:7: bad] Error 3
      status: 2
  - name: parallel-prerequisite-is-waited-for
    makefile: |
      .INTERMEDIATE: mid
      out: mid
      	@echo out
      mid: in
      	@echo mid
      in:
      	@echo in; touch in
    files: {out: {age: 50}}
    args: [-j2]
    expect:
      stdout: |
        in
        mid
        out
