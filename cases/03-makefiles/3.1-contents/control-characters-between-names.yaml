section: 3.1
rule: >-
  Vertical tab, form feed and carriage return separate words in functions and end the name of a target,
  but stay inside a name in a list of files.
basis: quirk
cases:
  - name: between-prerequisites
    note: The manual does not say which control characters are whitespace. GNU make's answer differs from place to place, and no makefile relies on it.
    makefile: |
      all: a{{x0B}}b c{{x0C}}d e{{x0D}}f ; @echo done
      .DEFAULT: ; @echo '<$@>'
    expect:
      stdout: "<a\u000bb>\n<c\fd>\n<e\rf>\ndone\n"

  - name: after-a-blank
    note: The manual does not say which control characters are whitespace. GNU make's answer differs from place to place, and no makefile relies on it.
    since: 4.2
    makefile: |
      all: a {{x0B}}b {{x0C}}c {{x0D}}d ; @echo '$@ [$^]'
      .DEFAULT: ; @:
    expect:
      stdout: |
        all [a b c d]

  - name: between-targets
    note: The manual does not say which control characters are whitespace. GNU make's answer differs from place to place, and no makefile relies on it.
    since: 4.4
    makefile: |
      a{{x0B}}b: ; @echo '<$@>'
    expect:
      stdout: |
        <a>

  - name: before-the-colon
    note: The manual does not say which control characters are whitespace. GNU make's answer differs from place to place, and no makefile relies on it.
    since: 4.4
    makefile: |
      a{{x0C}}: ; @echo '<$@>'
    expect:
      stdout: |
        <a>

  - name: in-an-include
    note: The manual does not say which control characters are whitespace. GNU make's answer differs from place to place, and no makefile relies on it.
    since: 4.2
    makefile: |
      -include a.mk{{x0B}}b.mk {{x0C}}c.mk
      all: ; @echo '$@ [$(v)]'
    files:
      a.mk: |
        v += a
      b.mk: |
        v += b
      c.mk: |
        v += c
    expect:
      stdout: |
        all [c]

  - name: after-a-directive
    note: The manual does not say which control characters are whitespace. GNU make's answer differs from place to place, and no makefile relies on it.
    since: 4.2
    makefile: |
      ifdef{{x0C}}MAKE
      v = yes
      endif{{x0B}}
      all: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        all [yes]

  - name: in-an-export
    note: The manual does not say which control characters are whitespace. GNU make's answer differs from place to place, and no makefile relies on it.
    since: 4.2
    makefile: |
      a = 1
      b = 2
      export a{{x0B}}b
      all: ; @echo "[$$a] [$$b]"
    expect:
      stdout: |
        [1] [2]

  - name: around-an-assignment
    note: The manual does not say which control characters are whitespace. GNU make's answer differs from place to place, and no makefile relies on it.
    since: 4.2
    makefile: |
      {{x0C}}v ={{x0B}}1
      all: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        all [1]

  - name: in-a-search-path
    note: The manual does not say which control characters are whitespace. GNU make's answer differs from place to place, and no makefile relies on it.
    makefile: |
      vpath %.c a{{x0B}}b
      all: x.c ; @echo '$@ [$^]'
      .DEFAULT: ; @:
    files:
      b/x.c: ""
    expect:
      stdout: |
        all [x.c]

  - name: after-a-function-name
    note: The manual does not say which control characters are whitespace. GNU make's answer differs from place to place, and no makefile relies on it.
    since: 4.0
    makefile: |
      all: ; @echo '[$(words{{x0B}}a b)] [$(words{{x0C}}a)] [$(words{{x0D}}a)]'
    expect:
      stdout: |
        [2] [1] [1]

  - name: in-function-arguments
    note: The manual does not say which control characters are whitespace. GNU make's answer differs from place to place, and no makefile relies on it.
    since: 4.2
    makefile: |
      v = a.c{{x0B}}b.c{{x0C}}c.c{{x0D}}d.c
      all: ; @echo '[$(v:.c=)] [$(foreach w,$(v),<$w>)] [$(basename $(v))] [$(filter b.c d.c,$(v))]'
    expect:
      stdout: |
        [a b c d] [<a.c> <b.c> <c.c> <d.c>] [a b c d] [b.c d.c]

  - name: in-the-wildcard-function
    note: The manual does not say which control characters are whitespace. GNU make's answer differs from place to place, and no makefile relies on it.
    since: 4.2
    makefile: |
      all: ; @echo '[$(wildcard a{{x0B}}b)] [$(wildcard a {{x0C}}b)]'
    files:
      a: ""
      b: ""
    expect:
      stdout: |
        [] [a b]
