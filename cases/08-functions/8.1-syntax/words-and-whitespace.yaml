section: 8.1
rule: Functions that work on words split them at any whitespace and know no quoting.
cases:
  - name: newline
    cites: [8.2/39, 8.2/40, 8.2/53, 8.3/29, 8.3/30, 6.8/4, 6.8/2]
    since: 4.2
    makefile: |
      define list
      b
      a
      endef
      all:
      	@echo '[$(words $(list))]'
      	@echo '[$(sort $(list))]'
      	@echo '[$(addprefix -,$(list))]'
    expect:
      stdout: |
        [2]
        [a b]
        [-b -a]

  - name: quotes-and-backslashes
    cites: [8.2/53, 8.1/15]
    makefile: |
      all:
      	@echo '[$(words "a b")]'
      	@printf '%s\n' '[$(words a\ b)]'
    expect:
      stdout: |
        [2]
        [2]

  - name: carriage-return-form-feed-and-vertical-tab
    basis: quirk
    note: GNU make splits words at a vertical tab or form feed, and no real makefile separates words so.
    since: 4.2
    makefile: |
      all:
      	@echo '[$(words a{{x0D}}b{{x0C}}c{{x0B}}d)]'
    expect:
      stdout: |
        [4]

  - name: high-bytes-are-not-whitespace
    basis: observed
    makefile: |
      all:
      	@echo '[$(words a{{xA0}}b{{x85}}c)]'
    expect:
      stdout: |
        [1]
