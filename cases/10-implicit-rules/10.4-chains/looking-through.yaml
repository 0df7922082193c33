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
    steps:
      - expect:
          stdout: |
            bad
          stderr: |
            make: *** [Makefile:7: bad] Error 3
          status: 2
      - args: [good]
        expect:
          stdout: |
            good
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
    writes: [in]
  - name: order-only-prerequisite-does-not-count
    makefile: |
      .INTERMEDIATE: mid
      all: out
      	@echo all
      out: mid
      	@echo out
      mid: | tool
      	@echo mid
    files: {out: {age: 50}, tool: {age: 20}}
    expect:
      stdout: |
        all
  - name: values-are-inherited-through-it
    makefile: |
      .INTERMEDIATE: mid
      out: mid
      out: a = top
      mid: b = middle
      mid: leaf
      leaf:
      	@echo $(a) $(b)
    files: {out: {age: 50}}
    expect:
      stdout: |
        top middle
  - name: cycle-is-dropped-and-the-rest-counts
    makefile: |
      .INTERMEDIATE: mid
      out: mid
      	@echo out
      mid: out in
      	@echo mid
    files: {out: {age: 50}, in: {age: 20}}
    expect:
      stdout: |
        mid
        out
      stderr: |
        make: Circular mid <- out dependency dropped.
  - name: missing-prerequisite-names-it
    makefile: |
      .INTERMEDIATE: mid
      all: first out
      first:
      	@echo first
      out: mid
      mid: nothing
    files: {out: {age: 50}}
    steps:
      - expect:
          stdout: |
            first
          stderr: |
            make: *** No rule to make target 'nothing', needed by 'mid'.  Stop.
          status: 2
          stderr_has: [nothing]
      - args: [first]
        expect:
          stdout: |
            first
  - name: wait-holds-back-a-later-intermediate
    since: 4.4
    makefile: |
      .INTERMEDIATE: a b c
      all: a .WAIT b c
      	@echo all
      a:
      	@echo one; touch started
      b c:
      	@test -f started
    args: [-j3]
    expect:
      stdout: |
        one
        all
    writes: [started]
  - name: newer-list-has-a-remade-intermediate
    makefile: |
      .INTERMEDIATE: mid
      out: mid old
      	@echo $?
      mid: in
      	@touch -r old $@
    files: {out: {age: 50}, old: {age: 90}, in: {age: 20}}
    expect:
      stdout: |
        mid
        rm mid
  - name: unused-intermediate-file-stays
    makefile: |
      .INTERMEDIATE: mid
      all:
      	@touch mid
    expect:
      files: {mid: ""}
  - name: waiting-for-a-parallel-job
    makefile: |
      .INTERMEDIATE: mid
      all: out last
      out: mid
      	@echo out
      mid: in
      	@echo mid
      in:
      	@read x <p; echo in; touch in
      last:
      	@echo >p
    files: {out: {age: 50}, p: {fifo: true}}
    args: [-j2]
    expect:
      stdout: |
        in
        mid
        out
    writes: [in]
