section: 6.5
rule: "`!=` leaves the command's exit status in `.SHELLSTATUS`."
since: 4.2
cases:
  - name: failure-keeps-output-and-goes-on
    cites: [6.5/20, 6.5/26, 6.5/17, 6.5/19]
    makefile: |
      v != echo partial; exit 7
      all:
      	@echo '[$(v)] [$(.SHELLSTATUS)]'
    expect:
      stdout: |
        [partial] [7]
  - name: success-resets-it
    cites: [6.5/26, 6.5/18, 6.5/20, 6.2.2/4]
    makefile: |
      a != exit 3
      first := $(.SHELLSTATUS)
      b != true
      all:
      	@echo '[$(first)] [$(.SHELLSTATUS)]'
    expect:
      stdout: |
        [3] [0]
  - name: status-127-keeps-the-output
    cites: [6.5/20, 6.5/26, 6.5/17, 6.5/19]
    since: 4.4
    makefile: |
      v != echo partial; exit 127
      all:
      	@echo '[$(v)] [$(.SHELLSTATUS)]'
    expect:
      stdout: |
        [partial] [127]
