section: 3.3
rule: With `-include`, a file that does not exist or cannot be remade is passed over in silence.
cases:
  - name: reads-those-that-exist
    cites: [3.3/24, 3.3/25, 3.3/3]
    makefile: |
      -include absent.mk part.mk none-*.mk
      all:
      	@echo '[$(x)]'
    files:
      part.mk: |
        x = read
    expect:
      stdout: |
        [read]
      exact: [stderr]

  - name: recipe-fails
    cites: [3.3/24, 3.3/25, 3.3/22]
    makefile: |
      all:
      	@echo built
      -include made.mk
      made.mk:
      	@echo trying; exit 1
    expect:
      stdout: |
        trying
        built
      exact: [stderr]

  - name: prerequisite-is-missing
    cites: [3.3/25, 4.2/15, 3.5/3]
    makefile: |
      all:
      	@echo '[$(x)]'
      -include part.mk
      part.mk: nowhere
      	@echo remade
    files:
      part.mk: |
        x = old
    expect:
      stdout: |
        [old]
      exact: [stderr]

  - name: error-returns-when-a-goal-needs-the-file
    cites: [3.3/25, 9.2/9, 9.6/10, B/19, 3.3/22, 4.3/2]
    since: 3.82
    makefile: |
      all: made.mk
      	@echo built
      first:
      	@echo first
      -include made.mk
      made.mk: nowhere
      	@echo remade
    steps:
      - args: [first, all]
        expect:
          stdout: |
            first
          stderr: |
            make: *** No rule to make target 'nowhere', needed by 'made.mk'.  Stop.
          status: 2
          stderr_has: [nowhere]
      - args: [first]
        expect:
          stdout: |
            first

  - name: syntax-errors-are-still-fatal
    cites: [3.3/25, B/4, B/11]
    makefile: |
      -include part.mk
      all:
      	@echo built
    steps:
      - expect:
          stdout: |
            built
      - files:
          part.mk: |
            x = 1
            nonsense
        expect:
          stderr: |
            part.mk:2: *** missing separator.  Stop.
          status: 2
          stderr_has: [part.mk]

  - name: a-plain-include-of-the-same-file-is-still-required
    cites: [3.3/21, 3.3/23, 3.3/25, 8.13/12, 3.3/1]
    since: 3.82
    makefile: |
      -include part.mk
      $(info between)
      include part.mk
      all: ; @echo built
    steps:
      - expect:
          stdout: |
            between
          stderr: |
            Makefile:{{any}}: part.mk: No such file or directory
            make: *** No rule to make target 'part.mk'.  Stop.
          status: 2
      - files: {part.mk: ""}
        expect:
          stdout: |
            between
            built
