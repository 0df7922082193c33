section: 3.1
rule: A UTF-8 byte-order mark is skipped at the start of a makefile, and only there.
cases:
  - name: before-a-rule
    basis: observed
    since: 4.0
    makefile: |
      {{xEF}}{{xBB}}{{xBF}}all:
      	@echo '[$@]'
    expect:
      stdout: |
        [all]

  - name: in-an-included-file
    basis: observed
    since: 4.0
    makefile: |
      include part.mk
      all:
      	@echo '[$(x)]'
    files:
      part.mk: |
        {{xEF}}{{xBB}}{{xBF}}x = 1
    expect:
      stdout: |
        [1]

  - name: on-a-later-line-it-is-part-of-the-name
    basis: quirk
    note: A byte-order mark in the middle of a makefile is damage, and nobody relies on what becomes of it.
    makefile: |
      x = plain
      {{xEF}}{{xBB}}{{xBF}}x = marked
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [plain]
