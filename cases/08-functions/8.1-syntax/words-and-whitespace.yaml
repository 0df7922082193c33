section: 8.1
rule: Functions that work on words split them at any whitespace and know no quoting.
cases:
  - name: newline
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
    makefile: |
      all:
      	@echo '[$(words "a b")]'
      	@printf '%s\n' '[$(words a\ b)]'
    expect:
      stdout: |
        [2]
        [2]

  - name: carriage-return-form-feed-and-vertical-tab
    since: 4.2
    basis: observed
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
