section: 3.1
rule: Only ASCII blanks separate words, and only a newline ends a line.
cites: [3.1/15, 3.1.1/1, 3.1.1/5]
cases:
  - name: in-a-list-of-names
    note: A file system that takes only UTF-8 may refuse to look up the third name, and make may say so.
    basis: observed
    makefile: |
      all: a{{xC2}}{{xA0}}b c{{xE2}}{{x80}}{{x83}}d e{{xA0}}f{{x85}}g
      a{{xC2}}{{xA0}}b c{{xE2}}{{x80}}{{x83}}d e{{xA0}}f{{x85}}g:
      	@echo '[$@]'
    expect:
      stdout: |
        [a{{xC2}}{{xA0}}b]
        [c{{xE2}}{{x80}}{{x83}}d]
        [e{{xA0}}f{{x85}}g]
      stderr: |
        {{lines}}

  - name: not-stripped-from-a-value
    basis: observed
    makefile: |
      x = {{xC2}}{{xA0}}voilà\
        b
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [{{xC2}}{{xA0}}voilà b]

  - name: other-line-separators-do-not-end-a-comment
    makefile: |
      x = kept
      # {{xE2}}{{x80}}{{xA8}}x = line separator
      # {{xC2}}{{x85}}x = next line
      # {{x0C}}x = form feed
      # {{x0D}}x = carriage return
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [kept]

  - name: ascii-separator-controls-are-not-blanks
    basis: quirk
    note: The manual does not say which control characters are whitespace, and no makefile has these two.
    makefile: |
      x = a{{x1C}}b{{x1F}}c d
      all:
      	@echo $(words $(x))
    expect:
      stdout: |
        2

  - name: form-feed-line-is-blank
    basis: observed
    makefile: |
      x = 1
      {{x0C}}
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [1]
