section: 5.1.2
rule: The recipe of a target that is not remade is never expanded.
cases:
  - name: target-not-wanted
    cites: [5.1.2/2]
    makefile: |
      loop = $(loop)
      all:
      	@echo fine
      other:
      	@echo $(loop)
    expect:
      stdout: |
        fine
  - name: target-up-to-date
    cites: [5.1.2/2, B/29, 9/7, 4.2/15, 4.3/2]
    makefile: |
      loop = $(loop)
      all: out
      	@echo fine
      out: in
      	@echo $(loop)
    files:
      in: {age: 60}
      out: {age: 30}
    steps:
      - expect:
          stdout: |
            fine
      - files:
          in: ""
        expect:
          stderr: |
            Makefile:1: *** Recursive variable 'loop' references itself (eventually).  Stop.
          stderr_has: [loop]
          status: 2
  - name: unterminated-reference
    cites: [5.1.2/2, B/31, 9.2/8, 9/7]
    makefile: |
      all:
      	@echo fine
      other:
      	@echo $(open
    steps:
      - expect:
          stdout: |
            fine
      - args: [other]
        expect:
          stderr: |
            Makefile:4: *** unterminated variable reference.  Stop.
          status: 2
