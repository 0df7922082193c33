section: 3.7
rule: Every makefile is read to its end before any recipe runs.
cases:
  - name: later-lines-count
    cites: [3.7/1, 3.7/2, 3.7/3, 3.3/1, 4.3/2, 4.11/2, 3.7/20]
    makefile: |
      all: first
      	@echo 'all [$(x)]'
      include part.mk
      first:
      	@echo first
    files:
      part.mk: |
        all: second
        second:
        	@echo second
        x = late
    expect:
      stdout: |
        first
        second
        all [late]
      any_order: true

  - name: a-late-syntax-error-prevents-all-work
    cites: [3.7/2, 3.7/3, B/11]
    makefile: |
      all:
      	@touch done
      x = 1
    steps:
      - expect:
          files: {done: ""}
      - makefile: |
          all:
          	@touch done
          nonsense
        remove: [done]
        expect:
          stderr: |
            Makefile:3: *** missing separator.  Stop.
          status: 2
          absent: [done]
