section: 3.1
rule: A makefile is bytes, and those outside ASCII reach recipes and file names unchanged.
cases:
  - name: latin-1
    basis: observed
    makefile: |
      # r{{xE9}}sum{{xE9}}
      caf{{xE9}} = cr{{xE8}}me{{xFF}}
      all:
      	echo $(caf{{xE9}})
    expect:
      stdout: |
        echo cr{{xE8}}me{{xFF}}
        cr{{xE8}}me{{xFF}}

  - name: utf-8-file-names
    basis: observed
    makefile: |
      größe.out: 寸法.in
      	@cp $< $@; echo $@
    files:
      "寸法.in": |
        5
    steps:
      - expect:
          stdout: |
            größe.out
          files: {größe.out: "5\n"}
      - expect:
          stdout: |
            make: 'größe.out' is up to date.

  - name: spellings-of-one-letter-are-different-names
    basis: quirk
    note: No real makefile defines one letter in three encodings.
    makefile: |
      {{xE9}} = latin-1
      {{xC3}}{{xA9}} = composed
      e{{xCC}}{{x81}} = decomposed
      all:
      	@echo $({{xE9}}) $({{xC3}}{{xA9}}) $(e{{xCC}}{{x81}})
    expect:
      stdout: |
        latin-1 composed decomposed

  - name: a-one-character-reference-takes-one-byte
    basis: quirk
    note: GNU make takes one byte of a multi-byte character as the name, which no makefile means to happen.
    makefile: |
      é = whole
      {{xC3}} = first
      all:
      	@echo '[$é]'
    expect:
      stdout: |
        [first{{xA9}}]
