section: 4.4
rule: >-
  Wildcards match characters and sort their results as the locale says.
cases:
  - name: question-mark-is-one-character
    basis: quirk
    note: The second step needs a multi-byte character to be split into bytes in the C locale, which comes from the C library and serves no makefile.
    requires: [locale-C.UTF-8]
    makefile: |
      all: ; @echo '[$(wildcard ?.c)]'
    files:
      a.c: ""
      'é.c': ""
      ab.c: ""
    steps:
      - env: {LC_ALL: C.UTF-8}
        expect:
          stdout: |
            [a.c é.c]
      - expect:
          stdout: |
            [a.c]

  - name: set-holds-whole-characters
    basis: quirk
    note: The second step needs a multi-byte character to be split into bytes in the C locale, which comes from the C library and serves no makefile.
    requires: [locale-C.UTF-8]
    makefile: |
      all: ; @echo '[$(wildcard [é].c)] [$(wildcard [!é].c)]'
    files:
      a.c: ""
      'é.c': ""
      'ü.c': ""
    steps:
      - env: {LC_ALL: C.UTF-8}
        expect:
          stdout: |
            [é.c] [a.c ü.c]
      - expect:
          stdout: |
            [] [a.c]

  - name: classes
    basis: quirk
    note: Whether a class matches letters outside ASCII comes from the C library, and no makefile relies on it.
    since: 4.3
    requires: [locale-C.UTF-8]
    makefile: |
      all: ; @echo '[$(wildcard [[:alpha:]].c)] [$(wildcard [[:upper:]].c)]'
    files:
      1.c: ""
      'é.c': ""
      'Ü.c': ""
    env: {LC_ALL: C.UTF-8}
    expect:
      stdout: |
        [Ü.c é.c] [Ü.c]

  - name: in-rules-and-includes
    basis: observed
    requires: [locale-C.UTF-8]
    makefile: |
      include ?.mk
      all: ?.c ; @echo '[$^] [$(v)]'
    files:
      'é.c': ""
      'ü.mk': |
        v = read
    env: {LC_ALL: C.UTF-8}
    expect:
      stdout: |
        [é.c] [read]

  - name: chosen-by-lang-or-lc-ctype
    basis: quirk
    note: Which variable selects the locale for `?` comes from the C library, and no makefile relies on it.
    requires: [locale-C.UTF-8]
    makefile: |
      all: ; @echo '[$(wildcard ?.c)]'
    files:
      'é.c': ""
    steps:
      - env: {LC_ALL: '', LANG: C.UTF-8}
        expect:
          stdout: |
            [é.c]
      - env: {LC_ALL: '', LANG: C.UTF-8, LC_CTYPE: C}
        expect:
          stdout: |
            []

  - name: not-chosen-by-the-makefile
    basis: quirk
    note: Which variable selects the locale for `?` comes from the C library, and no makefile relies on it.
    requires: [locale-C.UTF-8]
    makefile: |
      export LC_ALL = C
      all: ; @echo '[$(wildcard ?.c)]'
    files:
      'é.c': ""
    env: {LC_ALL: C.UTF-8}
    expect:
      stdout: |
        [é.c]

  - name: sorted-by-the-locale
    basis: quirk
    note: GNU make sorts by the user's locale through the C library. A makefile cannot rely on an order that changes with the user.
    since: 4.3
    requires: [locale-en_US.UTF-8]
    makefile: |
      all: *.c ; @echo '[$^] [$(wildcard *.c)]'
    files:
      a.c: ""
      B.c: ""
      'é.c': ""
      f.c: ""
    steps:
      - env: {LC_ALL: en_US.UTF-8}
        expect:
          stdout: |
            [a.c B.c é.c f.c] [a.c B.c é.c f.c]
      - env: {LC_ALL: '', LANG: en_US.UTF-8, LC_COLLATE: C}
        expect:
          stdout: |
            [B.c a.c f.c é.c] [B.c a.c f.c é.c]

  - name: includes-are-read-in-that-order
    basis: quirk
    note: GNU make sorts by the user's locale through the C library. A makefile cannot rely on an order that changes with the user.
    since: 4.3
    requires: [locale-en_US.UTF-8]
    makefile: |
      include *.mk
      all: ; @echo '$@ [$(v)]'
    files:
      a.mk: |
        v += a
      B.mk: |
        v += B
    env: {LC_ALL: en_US.UTF-8}
    expect:
      stdout: |
        all [a B]

  - name: sort-function-ignores-the-locale
    basis: observed
    requires: [locale-en_US.UTF-8]
    makefile: |
      all: ; @echo '[$(sort a B c)]'
    env: {LC_ALL: en_US.UTF-8}
    expect:
      stdout: |
        [B a c]
