section: 10.4
rule: The prerequisites of a missing intermediate file decide whether it is needed.
cases:
  - name: deferred-prerequisite
    cites: [10.4/13, 10.4/14, 3.9/4, 4.9/13, 4.2/15]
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
    basis: observed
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
    cites: [10.4/9, 10.4/13, 4.3/2, 4.9/13, 5.4/3, 10.4/14, 4.3/4]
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
    cites: [10.4/13, 10.4/14, 4.3/11, 4.9/13, 4.2/15, 4.3/7]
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
    basis: observed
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
    basis: quirk
    note: No real makefile relies on what is remade when a cycle runs through a missing intermediate file.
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
    basis: observed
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
    cites: [5.4.1/15, 10.4/9, 4.9/13, 5.4/3, 4.3/2]
    rule: '`.WAIT` holds back the intermediate files that follow it.'
    since: 4.4
    makefile: |
      .INTERMEDIATE: a b c
      all: a .WAIT b c
      	@echo all
      a:
      	@echo one
      	@true
      	@true
      	@true
      	@true
      	@touch started
      b c:
      	@test -f started
    args: [-j3]
    expect:
      stdout: |
        one
        all
    writes: [started]
  - name: newer-list-has-a-remade-intermediate
    rule: '`$?` lists an intermediate file that was just made, whatever its time.'
    basis: quirk
    note: Only a recipe that gives an intermediate file an old time can show this.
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
    rule: An intermediate file that make never considered is not deleted.
    basis: quirk
    note: Nothing relies on the fate of an intermediate file that another target's recipe creates.
    makefile: |
      .INTERMEDIATE: mid
      all:
      	@touch mid
    expect:
      files: {mid: ""}
  - name: waiting-for-a-parallel-job
    cites: [10.4/9, 10.4/13, 4.3/2, 4.9/13, 5.4/3, 10.4/14, 4.3/4]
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
